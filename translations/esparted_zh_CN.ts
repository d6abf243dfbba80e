<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>ESParted</name>
    <message>
        <source>Rewrote the spellings in %1.</source>
        <translation>已改写 %1 中的写法。</translation>
    </message>
    <message>
        <source>Partitions: %1, errors: %2, warnings: %3.</source>
        <translation>分区：%1，错误：%2，警告：%3。</translation>
    </message>
    <message>
        <source>Rewrite the spellings that ESP-IDF refuses. No partition moves.</source>
        <translation>改写 ESP-IDF 不接受的写法，不移动任何分区。</translation>
    </message>
    <message>
        <source>Fail on warnings too.</source>
        <translation>有警告时也视为失败。</translation>
    </message>
    <message>
        <source>The ESP-IDF version that must know every keyword.</source>
        <translation>必须支持所有关键字的 ESP-IDF 版本。</translation>
    </message>
    <message>
        <source>A built app that must fit.</source>
        <translation>必须能放下的已构建应用。</translation>
    </message>
    <message>
        <source>A built bootloader that must end before the table.</source>
        <translation>必须在分区表之前结束的已构建引导程序。</translation>
    </message>
    <message>
        <source>The environment of platformio.ini to use.</source>
        <translation>要使用的 platformio.ini 环境。</translation>
    </message>
    <message>
        <source>Ignore the project around the file.</source>
        <translation>忽略文件所在的项目。</translation>
    </message>
    <message>
        <source>Report every problem of a table or a project.</source>
        <translation>报告分区表或项目的所有问题。</translation>
    </message>
    <message>
        <source>Convert a table from CSV to binary, or back.</source>
        <translation>在 CSV 与二进制之间转换分区表。</translation>
    </message>
    <message>
        <source>The image is corrupt: its checksum or hash is wrong. Build or download it again.</source>
        <translation>镜像已损坏：校验和或哈希不正确。请重新构建或下载。</translation>
    </message>
    <message>
        <source>Describe an app or bootloader image.</source>
        <translation>显示应用或引导程序镜像的信息。</translation>
    </message>
    <message>
        <source>How many bytes of a custom description to show (default 64).</source>
        <translation>显示多少字节的自定义描述（默认 64）。</translation>
    </message>
    <message>
        <source>Write &apos;new ota [--app-size SIZE]&apos;, &apos;new custom CONFIG.json&apos;, &apos;new PRESET&apos; or &apos;new --list&apos;.</source>
        <translation>请使用 &apos;new ota [--app-size SIZE]&apos;、&apos;new custom CONFIG.json&apos;、&apos;new PRESET&apos; 或 &apos;new --list&apos;。</translation>
    </message>
    <message>
        <source>Name the presets.</source>
        <translation>列出预设。</translation>
    </message>
    <message>
        <source>For &apos;new ota&apos;: the size of each slot (default 1MB).</source>
        <translation>用于 &apos;new ota&apos;：每个槽位的大小（默认 1MB）。</translation>
    </message>
    <message>
        <source>Write to this file.</source>
        <translation>写入此文件。</translation>
    </message>
    <message>
        <source>Generate a layout.</source>
        <translation>生成布局。</translation>
    </message>
    <message>
        <source>There is no flash size &apos;%1&apos;.</source>
        <translation>不存在闪存大小“%1”。</translation>
    </message>
    <message>
        <source>Use 1MB, 2MB, 4MB and so on, up to 128MB.</source>
        <translation>请使用 1MB、2MB、4MB 等，最大 128MB。</translation>
    </message>
    <message>
        <source>There is no chip &apos;%1&apos;. Use one of: %2.</source>
        <translation>不存在芯片“%1”。可用：%2。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a version. Write it like 5.1.</source>
        <translation>“%1”不是版本号。请写成 5.1 这样的形式。</translation>
    </message>
    <message>
        <source>Where the bootloader is, for rows of type bootloader.</source>
        <translation>引导程序的位置，用于 bootloader 类型的行。</translation>
    </message>
    <message>
        <source>Where the recovery bootloader is.</source>
        <translation>恢复用引导程序的位置。</translation>
    </message>
    <message>
        <source>More subtype keywords, each like data,my_data,0x40.</source>
        <translation>额外的子类型关键字，每项形如 data,my_data,0x40。</translation>
    </message>
    <message>
        <source>The flash that the table must fit, from 1MB to 128MB.</source>
        <translation>分区表必须适配的闪存大小，1MB 至 128MB。</translation>
    </message>
    <message>
        <source>Where the table is (default 0x8000).</source>
        <translation>分区表的位置（默认 0x8000）。</translation>
    </message>
    <message>
        <source>Leave out the MD5 record, for bootloaders older than ESP-IDF 3.1.</source>
        <translation>省略 MD5 记录，用于早于 ESP-IDF 3.1 的引导程序。</translation>
    </message>
    <message>
        <source>Require app sizes that suit secure boot (v1 if no version is given).</source>
        <translation>要求应用大小符合安全启动（未指定版本时为 v1）。</translation>
    </message>
    <message>
        <source>Convert a table that breaks ESP-IDF&apos;s rules.</source>
        <translation>转换违反 ESP-IDF 规则的分区表。</translation>
    </message>
    <message>
        <source>Does nothing, as verifying is the default.</source>
        <translation>无作用，默认即会校验。</translation>
    </message>
    <message>
        <source>The chip, such as esp32c3. It gives the bootloader&apos;s offset.</source>
        <translation>芯片，例如 esp32c3。它决定引导程序的偏移。</translation>
    </message>
    <message>
        <source>The toolchain that uploads the firmware.</source>
        <translation>用于上传固件的工具链。</translation>
    </message>
    <message>
        <source>This needs a confirmation, and there is no terminal to ask on.</source>
        <translation>此操作需要确认，但没有可供询问的终端。</translation>
    </message>
    <message>
        <source>Add --yes to go ahead.</source>
        <translation>添加 --yes 以继续。</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>未写入任何内容。</translation>
    </message>
    <message>
        <source>Cannot write to the standard output.</source>
        <translation>无法写入标准输出。</translation>
    </message>
    <message>
        <source>Do not ask for confirmation.</source>
        <translation>不要求确认。</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>用法：%1</translation>
    </message>
    <message>
        <source>&apos;esparted-cli COMMAND --help&apos; lists a command&apos;s options.</source>
        <translation>&apos;esparted-cli COMMAND --help&apos; 可列出命令的选项。</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 device or I/O failure, 2 invalid input, 3 refused.</source>
        <translation>退出状态：0 完成，1 设备或 I/O 故障，2 输入无效，3 已拒绝。</translation>
    </message>
    <message>
        <source>See &apos;esparted-cli %1--help&apos;.</source>
        <translation>参见 &apos;esparted-cli %1--help&apos;。</translation>
    </message>
    <message>
        <source>There is no command &apos;%1&apos;.</source>
        <translation>不存在命令“%1”。</translation>
    </message>
    <message>
        <source>There is no option %1.</source>
        <translation>不存在选项 %1。</translation>
    </message>
    <message>
        <source>--%1 takes no value.</source>
        <translation>--%1 不接受值。</translation>
    </message>
    <message>
        <source>--%1 needs a value.</source>
        <translation>--%1 需要一个值。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not take --%2.</source>
        <translation>“%1”不接受 --%2。</translation>
    </message>
    <message>
        <source>--%1 must be one of %2, not &apos;%3&apos;.</source>
        <translation>--%1 必须是 %2 之一，而不是“%3”。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is one argument too many.</source>
        <translation>“%1”是多余的参数。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs %2.</source>
        <translation>“%1”需要 %2。</translation>
    </message>
    <message>
        <source>Print the result as one JSON object.</source>
        <translation>将结果输出为一个 JSON 对象。</translation>
    </message>
    <message>
        <source>Print no status messages.</source>
        <translation>不输出状态消息。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>显示版本。</translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation>请指定命令。</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>内存不足。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>The connection to %1 was lost.</source>
        <translation>与 %1 的连接已断开。</translation>
    </message>
    <message>
        <source>Check the cable and the board&apos;s power, then connect again.</source>
        <translation>请检查线缆和开发板电源，然后重新连接。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port.</source>
        <translation>“%1”不是端口。</translation>
    </message>
    <message>
        <source>Give a serial port, socket://HOST:PORT or rfc2217://HOST:PORT.</source>
        <translation>请提供串口、socket://HOST:PORT 或 rfc2217://HOST:PORT。</translation>
    </message>
    <message>
        <source>%1 does not speak RFC 2217.</source>
        <translation>%1 不支持 RFC 2217。</translation>
    </message>
    <message>
        <source>For QEMU or a plain TCP bridge, use socket:// instead.</source>
        <translation>对于 QEMU 或普通 TCP 桥接，请改用 socket://。</translation>
    </message>
    <message>
        <source>There is no port %1.</source>
        <translation>不存在端口 %1。</translation>
    </message>
    <message>
        <source>Plug the board in with a data cable, and look at the list of ports.</source>
        <translation>请用数据线连接开发板，并查看端口列表。</translation>
    </message>
    <message>
        <source>Cannot open %1 as a serial port: %2.</source>
        <translation>无法将 %1 作为串口打开：%2。</translation>
    </message>
    <message>
        <source>You have no permission to use %1.</source>
        <translation>您没有使用 %1 的权限。</translation>
    </message>
    <message>
        <source>The port %1 is busy.</source>
        <translation>端口 %1 正被占用。</translation>
    </message>
    <message>
        <source>Close the serial monitor or other program that uses it.</source>
        <translation>请关闭正在使用它的串口监视器或其他程序。</translation>
    </message>
    <message>
        <source>Cannot connect to %1: %2.</source>
        <translation>无法连接到 %1：%2。</translation>
    </message>
    <message>
        <source>Check the address, and that QEMU or the serial server is running.</source>
        <translation>请检查地址，并确认 QEMU 或串口服务器正在运行。</translation>
    </message>
    <message>
        <source>The %1 bytes at %2 are not inside the %3 flash.</source>
        <translation>位于 %2 的 %1 字节不在 %3 闪存之内。</translation>
    </message>
    <message>
        <source>This connection cannot reach flash above 16 MB.</source>
        <translation>此连接无法访问 16 MB 以上的闪存。</translation>
    </message>
    <message>
        <source>The chip is in secure download mode, which does not let its flash be read.</source>
        <translation>芯片处于安全下载模式，不允许读取闪存。</translation>
    </message>
    <message>
        <source>Flash is written and erased in whole sectors of 4 KB.</source>
        <translation>闪存按 4 KB 整扇区写入和擦除。</translation>
    </message>
    <message>
        <source>In secure download mode, what is written cannot be verified.</source>
        <translation>在安全下载模式下无法校验写入的内容。</translation>
    </message>
    <message>
        <source>Hold the board&apos;s BOOT button, press and release RESET (EN), and try again.</source>
        <translation>请按住开发板的 BOOT 键，按一下 RESET (EN)，然后重试。</translation>
    </message>
    <message>
        <source>The chip on %1 is in download mode, but gives no answer.</source>
        <translation>%1 上的芯片处于下载模式，但没有应答。</translation>
    </message>
    <message>
        <source>Check the wire to the chip&apos;s RX pin, and that nothing else drives it.</source>
        <translation>请检查连接芯片 RX 引脚的线，并确认没有其他设备驱动它。</translation>
    </message>
    <message>
        <source>A socket cannot reset the chip, so start it in download mode first.</source>
        <translation>套接字无法复位芯片，请先以下载模式启动它。</translation>
    </message>
    <message>
        <source>The chip identifies itself as %1, which is no known ESP32.</source>
        <translation>芯片标识为 %1，不是已知的 ESP32。</translation>
    </message>
    <message>
        <source>The ESP8266 is not supported. A new chip may need a newer ESParted.</source>
        <translation>不支持 ESP8266。新芯片可能需要更新版本的 ESParted。</translation>
    </message>
    <message>
        <source>Check the cable and the board&apos;s power, or try a lower baud rate.</source>
        <translation>请检查线缆和开发板电源，或尝试更低的波特率。</translation>
    </message>
    <message>
        <source>The chip stopped answering.</source>
        <translation>芯片停止应答。</translation>
    </message>
    <message>
        <source>Data from the chip keeps arriving damaged.</source>
        <translation>从芯片收到的数据反复出错。</translation>
    </message>
    <message>
        <source>The chip refused command %1 with error %2.</source>
        <translation>芯片拒绝了命令 %1，错误为 %2。</translation>
    </message>
    <message>
        <source>%1 cannot run at %2 baud.</source>
        <translation>%1 无法以 %2 波特运行。</translation>
    </message>
    <message>
        <source>A different board is on %1 now.</source>
        <translation>%1 上现在是另一块开发板。</translation>
    </message>
    <message>
        <source>The flasher stub did not start, and the chip no longer answers.</source>
        <translation>烧录 stub未能启动，芯片也不再应答。</translation>
    </message>
    <message>
        <source>Restart the chip in download mode, and connect without the stub.</source>
        <translation>请以下载模式重启芯片，并在不使用存根的情况下连接。</translation>
    </message>
    <message>
        <source>The flasher stub cannot be used, so the slower ROM loader does the work.</source>
        <translation>无法使用烧录 stub，改用较慢的 ROM 加载程序。</translation>
    </message>
    <message>
        <source>The chip answers, but its flash does not.</source>
        <translation>芯片有应答，但其闪存没有。</translation>
    </message>
    <message>
        <source>Check the board&apos;s power, and disconnect anything on the flash or strapping pins.</source>
        <translation>请检查开发板电源，并断开闪存引脚或 strapping 引脚上的所有连接。</translation>
    </message>
    <message>
        <source>The flash id %1 does not tell its size, so 4 MB is assumed.</source>
        <translation>无法从闪存 ID %1 得知其大小，假定为 4 MB。</translation>
    </message>
    <message>
        <source>The chip no longer answers at %1 baud.</source>
        <translation>芯片在 %1 波特下不再应答。</translation>
    </message>
    <message>
        <source>Restart the chip in download mode, and connect at a lower baud rate.</source>
        <translation>请以下载模式重启芯片，并以更低的波特率连接。</translation>
    </message>
    <message>
        <source>The connection is unreliable, so it slows down to %1 baud.</source>
        <translation>连接不稳定，已降至 %1 波特。</translation>
    </message>
    <message>
        <source>The flash at %1 does not hold what was written.</source>
        <translation>%1 处的闪存内容与写入的不一致。</translation>
    </message>
    <message>
        <source>The flash may be worn or protected, or a bad cable may have sent the data elsewhere. Check the cable and the power, and compare the board with a backup.</source>
        <translation>闪存可能已磨损或受保护，或不良线缆使数据写到了别处。请检查线缆和电源，并将开发板与备份比较。</translation>
    </message>
    <message>
        <source>QEMU emulates the ESP32, ESP32-C3 and ESP32-S3, but not the %1.</source>
        <translation>QEMU 可模拟 ESP32、ESP32-C3 和 ESP32-S3，但不支持 %1。</translation>
    </message>
    <message>
        <source>Espressif&apos;s QEMU (%1) is not installed.</source>
        <translation>未安装乐鑫的 QEMU（%1）。</translation>
    </message>
    <message>
        <source>The QEMU at %1 lacks the machine %2.</source>
        <translation>位于 %1 的 QEMU 缺少机器类型 %2。</translation>
    </message>
    <message>
        <source>Install Espressif&apos;s QEMU with &quot;idf_tools.py install qemu-%1&quot;, or download it from https://github.com/espressif/qemu/releases and set ESPARTED_QEMU_DIR to its folder.</source>
        <translation>请用 &quot;idf_tools.py install qemu-%1&quot; 安装乐鑫的 QEMU，或从 https://github.com/espressif/qemu/releases 下载并将 ESPARTED_QEMU_DIR 设为其文件夹。</translation>
    </message>
    <message>
        <source>%1 is not a file that QEMU can read and write.</source>
        <translation>%1 不是 QEMU 可读写的文件。</translation>
    </message>
    <message>
        <source>QEMU stopped: %1</source>
        <translation>QEMU 已停止：%1</translation>
    </message>
    <message>
        <source>Cannot create the folder %1.</source>
        <translation>无法创建文件夹 %1。</translation>
    </message>
    <message>
        <source>Check the folder, its permissions and the free space, or choose another place.</source>
        <translation>请检查文件夹、其权限和剩余空间，或选择其他位置。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was saved as &quot;%2&quot;.</source>
        <translation>“%1”已保存为“%2”。</translation>
    </message>
    <message>
        <source>FAT%1 with %2-byte sectors</source>
        <translation>FAT%1，扇区 %2 字节</translation>
    </message>
    <message>
        <source>FAT%1 with %2-byte sectors and wear levelling in safety mode</source>
        <translation>FAT%1，扇区 %2 字节，安全模式磨损均衡</translation>
    </message>
    <message>
        <source>FAT%1 with %2-byte sectors and wear levelling</source>
        <translation>FAT%1，扇区 %2 字节，带磨损均衡</translation>
    </message>
    <message>
        <source>%1 is not supported; only FAT12 and FAT16 are.</source>
        <translation>不支持 %1，仅支持 FAT12 和 FAT16。</translation>
    </message>
    <message>
        <source>Keep the size of this partition as it is.</source>
        <translation>请保持此分区的大小不变。</translation>
    </message>
    <message>
        <source>The boot sector of the FAT file system is damaged or missing.</source>
        <translation>FAT 文件系统的引导扇区已损坏或缺失。</translation>
    </message>
    <message>
        <source>The FAT file system spans %1, but its partition has only %2.</source>
        <translation>FAT 文件系统占 %1，但其分区只有 %2。</translation>
    </message>
    <message>
        <source>The FAT file system is damaged at &quot;%1&quot;.</source>
        <translation>FAT 文件系统在“%1”处损坏。</translation>
    </message>
    <message>
        <source>The file system holds too many files or nests them too deeply.</source>
        <translation>文件系统的文件过多或嵌套过深。</translation>
    </message>
    <message>
        <source>The wear-levelling state of the FAT partition is damaged.</source>
        <translation>FAT 分区的磨损均衡状态已损坏。</translation>
    </message>
    <message>
        <source>The data is cut short or damaged: it refers to bytes past its end.</source>
        <translation>数据被截断或已损坏：它引用了末尾之后的字节。</translation>
    </message>
    <message>
        <source>The LittleFS file system is damaged at block %1.</source>
        <translation>LittleFS 文件系统在块 %1 处损坏。</translation>
    </message>
    <message>
        <source>LittleFS disk version %1.%2 is not supported.</source>
        <translation>不支持 LittleFS 磁盘版本 %1.%2。</translation>
    </message>
    <message>
        <source>The attributes of &quot;%1&quot; are too large to be rebuilt.</source>
        <translation>“%1”的属性过大，无法重建。</translation>
    </message>
    <message>
        <source>NVS version %1</source>
        <translation>NVS 版本 %1</translation>
    </message>
    <message>
        <source>NVS version %1 (damaged entries that the firmware discards: %2)</source>
        <translation>NVS 版本 %1（固件会丢弃的损坏条目：%2）</translation>
    </message>
    <message>
        <source>The NVS key &quot;%1&quot; has the unknown type %2.</source>
        <translation>NVS 键“%1”的类型 %2 未知。</translation>
    </message>
    <message>
        <source>The NVS partition has no intact page.</source>
        <translation>NVS 分区没有完好的页。</translation>
    </message>
    <message>
        <source>NVS version %1 is not supported.</source>
        <translation>不支持 NVS 版本 %1。</translation>
    </message>
    <message>
        <source>The NVS partition is encrypted, or all of its entries are damaged.</source>
        <translation>NVS 分区已加密，或其所有条目均已损坏。</translation>
    </message>
    <message>
        <source>The NVS partition holds too many keys.</source>
        <translation>NVS 分区的键过多。</translation>
    </message>
    <message>
        <source>The %1 contents do not fit in %2; they need at least %3.</source>
        <translation>%1 的内容放不进 %2，至少需要 %3。</translation>
    </message>
    <message>
        <source>This %1 partition can be at most %2.</source>
        <translation>此 %1 分区最大只能为 %2。</translation>
    </message>
    <message>
        <source>The size of a %1 partition must be a multiple of 4 KB.</source>
        <translation>%1 分区的大小必须是 4 KB 的倍数。</translation>
    </message>
    <message>
        <source>The rebuilt %1 partition does not read back the same as the original.</source>
        <translation>重建的 %1 分区回读结果与原始内容不一致。</translation>
    </message>
    <message>
        <source>SPIFFS with %1-byte pages</source>
        <translation>SPIFFS，页 %1 字节</translation>
    </message>
    <message>
        <source>SPIFFS with %1-byte pages, %2-byte names and %3-byte times</source>
        <translation>SPIFFS，页 %1 字节，名称 %2 字节，时间 %3 字节</translation>
    </message>
    <message>
        <source>The SPIFFS file system is damaged at block %1.</source>
        <translation>SPIFFS 文件系统在块 %1 处损坏。</translation>
    </message>
    <message>
        <source>The SPIFFS file system spans %1, but its partition has only %2.</source>
        <translation>SPIFFS 文件系统占 %1，但其分区只有 %2。</translation>
    </message>
    <message>
        <source>The files do not show which name length this SPIFFS has, so it cannot be rebuilt.</source>
        <translation>无法从文件判断此 SPIFFS 的名称长度，因此无法重建。</translation>
    </message>
    <message>
        <source>The image is cut short: it has %1 bytes, and its headers ask for at least %2.</source>
        <translation>镜像被截断：它有 %1 字节，而其头部要求至少 %2 字节。</translation>
    </message>
    <message>
        <source>Build or download it again.</source>
        <translation>请重新构建或下载。</translation>
    </message>
    <message>
        <source>This is an ELF file, not a flash image.</source>
        <translation>这是 ELF 文件，不是闪存镜像。</translation>
    </message>
    <message>
        <source>Use the .bin that is built beside it.</source>
        <translation>请使用与其一同生成的 .bin 文件。</translation>
    </message>
    <message>
        <source>This is a partition table, not an app or a bootloader.</source>
        <translation>这是分区表，不是应用或引导程序。</translation>
    </message>
    <message>
        <source>There is no image at the start: it is empty or erased.</source>
        <translation>开头没有镜像：内容为空或已擦除。</translation>
    </message>
    <message>
        <source>If this is a whole flash, open it as a flash image.</source>
        <translation>如果这是整个闪存，请将其作为闪存镜像打开。</translation>
    </message>
    <message>
        <source>This is an ESP8266 image, and ESParted is for the ESP32 family.</source>
        <translation>这是 ESP8266 镜像，而 ESParted 面向 ESP32 系列。</translation>
    </message>
    <message>
        <source>This image looks encrypted or compressed.</source>
        <translation>此镜像似乎已加密或压缩。</translation>
    </message>
    <message>
        <source>Use the plain .bin from the build.</source>
        <translation>请使用构建生成的明文 .bin 文件。</translation>
    </message>
    <message>
        <source>The image&apos;s header is corrupt, or it is for an unknown chip (id %1).</source>
        <translation>镜像头已损坏，或它用于未知芯片（ID %1）。</translation>
    </message>
    <message>
        <source>This is not an app or bootloader image: it does not start with 0xE9.</source>
        <translation>这不是应用或引导程序镜像：它不以 0xE9 开头。</translation>
    </message>
    <message>
        <source>The image is corrupt: segment %1 claims %2 bytes.</source>
        <translation>镜像已损坏：段 %1 声称有 %2 字节。</translation>
    </message>
    <message>
        <source>ESP-IDF&apos;s default</source>
        <translation>ESP-IDF 的默认值</translation>
    </message>
    <message>
        <source>Table offset</source>
        <translation>分区表偏移</translation>
    </message>
    <message>
        <source>Recovery bootloader offset</source>
        <translation>恢复用引导程序偏移</translation>
    </message>
    <message>
        <source>on</source>
        <translation>开</translation>
    </message>
    <message>
        <source>off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>Secure boot</source>
        <translation>安全启动</translation>
    </message>
    <message>
        <source>Extra subtypes</source>
        <translation>额外子类型</translation>
    </message>
    <message>
        <source>ESP-IDF version</source>
        <translation>ESP-IDF 版本</translation>
    </message>
    <message>
        <source>platformio.ini has no environment &apos;%1&apos;. It has: %2.</source>
        <translation>platformio.ini 中没有环境“%1”。现有：%2。</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>环境</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>工具链</translation>
    </message>
    <message>
        <source>Open the project&apos;s top folder, or its CSV.</source>
        <translation>请打开项目的顶层文件夹或其 CSV。</translation>
    </message>
    <message>
        <source>Cannot read the project file %1.</source>
        <translation>无法读取项目文件 %1。</translation>
    </message>
    <message>
        <source>App</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Bootloader</source>
        <translation>引导程序</translation>
    </message>
    <message>
        <source>Chip</source>
        <translation>芯片</translation>
    </message>
    <message>
        <source>Flash size</source>
        <translation>闪存大小</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>分区表</translation>
    </message>
    <message>
        <source>built-in (%1)</source>
        <translation>内置（%1）</translation>
    </message>
    <message>
        <source>Arduino&apos;s default; the IDE&apos;s menu may name another</source>
        <translation>Arduino 的默认值；IDE 菜单可能另有指定</translation>
    </message>
    <message>
        <source>beside the sketch</source>
        <translation>位于 sketch 旁</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 不存在。</translation>
    </message>
    <message>
        <source>Check the path.</source>
        <translation>请检查路径。</translation>
    </message>
    <message>
        <source>%1 is a folder.</source>
        <translation>%1 是文件夹。</translation>
    </message>
    <message>
        <source>Name a file.</source>
        <translation>请指定文件。</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>Check its permissions.</source>
        <translation>请检查其权限。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2.</source>
        <translation>%1 超过了 %2 的上限。</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>请确认文件是否正确。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>The offset or size of &apos;%1&apos; does not fit in 32 bits.</source>
        <translation>“%1”的偏移或大小超出 32 位。</translation>
    </message>
    <message>
        <source>The table is damaged; make it again from its CSV or a backup.</source>
        <translation>分区表已损坏；请从其 CSV 或备份重新生成。</translation>
    </message>
    <message>
        <source>The partition table&apos;s MD5 checksum does not match its entries.</source>
        <translation>分区表的 MD5 校验和与其条目不符。</translation>
    </message>
    <message>
        <source>The partition table holds no valid entry at byte %1.</source>
        <translation>分区表在字节 %1 处没有有效条目。</translation>
    </message>
    <message>
        <source>The partition table has no end marker.</source>
        <translation>分区表没有结束标记。</translation>
    </message>
    <message>
        <source>The table has %1 entries, but only %2 fit.</source>
        <translation>分区表有 %1 个条目，但最多只能容纳 %2 个。</translation>
    </message>
    <message>
        <source>ESP-IDF&apos;s CSV cannot hold the name &apos;%1&apos;, because of the &apos;%2&apos; in it.</source>
        <translation>ESP-IDF 的 CSV 无法保存名称“%1”，因为其中含有“%2”。</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>请选择其他名称。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would not stay one field of the CSV.</source>
        <translation>“%1”无法保持为 CSV 中的单个字段。</translation>
    </message>
    <message>
        <source>This line is not a partition. Separate its fields with commas, or start it with # to make it a comment.</source>
        <translation>此行不是分区。请用逗号分隔字段，或以 # 开头使其成为注释。</translation>
    </message>
    <message>
        <source>The environment variable %1 is not set. Set it, or write its value here.</source>
        <translation>环境变量 %1 未设置。请设置它，或在此直接写入其值。</translation>
    </message>
    <message>
        <source>The type is missing. Most partitions are app or data.</source>
        <translation>缺少类型。大多数分区为 app 或 data。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a type. Use %2, or a number from 0x40 to 0xfe.</source>
        <translation>“%1”不是类型。请使用 %2，或 0x40 至 0xfe 的数字。</translation>
    </message>
    <message>
        <source>An app needs a subtype: %1.</source>
        <translation>应用需要子类型：%1。</translation>
    </message>
    <message>
        <source>A custom type takes a number up to 0xfe as its subtype, not &apos;%1&apos;.</source>
        <translation>自定义类型的子类型应为不超过 0xfe 的数字，而不是“%1”。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a subtype of %2. Use %3, or a number.</source>
        <translation>“%1”不是 %2 的子类型。请使用 %3，或一个数字。</translation>
    </message>
    <message>
        <source>The recovery bootloader&apos;s offset is not known. Give it in the settings, or with --recovery-bootloader-offset.</source>
        <translation>恢复用引导程序的偏移未知。请在设置中或用 --recovery-bootloader-offset 指定。</translation>
    </message>
    <message>
        <source>The bootloader&apos;s offset is not known. Choose the chip, or give --primary-bootloader-offset.</source>
        <translation>引导程序的偏移未知。请选择芯片，或指定 --primary-bootloader-offset。</translation>
    </message>
    <message>
        <source>The size is missing. Write it like 64K or 0x10000.</source>
        <translation>缺少大小。请写成 64K 或 0x10000 这样的形式。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a flag. Use encrypted, readonly, or both with a colon between.</source>
        <translation>“%1”不是标志。请使用 encrypted、readonly，或用冒号连接两者。</translation>
    </message>
    <message>
        <source>ESP-IDF ignores &apos;%1&apos; in the seventh column. Join flags with a colon, in the sixth.</source>
        <translation>ESP-IDF 会忽略第七列中的“%1”。请在第六列中用冒号连接标志。</translation>
    </message>
    <message>
        <source>The columns must be in the order Name, Type, SubType, Offset, Size, Flags.</source>
        <translation>各列的顺序必须是 Name、Type、SubType、Offset、Size、Flags。</translation>
    </message>
    <message>
        <source>This is a spreadsheet or an archive.</source>
        <translation>这是电子表格或压缩包。</translation>
    </message>
    <message>
        <source>Save it as CSV.</source>
        <translation>请将其另存为 CSV。</translation>
    </message>
    <message>
        <source>This looks like firmware or a flash image, not a partition table.</source>
        <translation>这看起来是固件或闪存镜像，而不是分区表。</translation>
    </message>
    <message>
        <source>Open it as a flash image, or as an app.</source>
        <translation>请将其作为闪存镜像或应用打开。</translation>
    </message>
    <message>
        <source>This is neither CSV text nor a binary partition table.</source>
        <translation>这既不是 CSV 文本，也不是二进制分区表。</translation>
    </message>
    <message>
        <source>Check that it is the right file, and complete.</source>
        <translation>请确认文件正确且完整。</translation>
    </message>
    <message>
        <source>Open the table in the editor, which offers another name.</source>
        <translation>请在编辑器中打开分区表，它会提供其他名称。</translation>
    </message>
    <message>
        <source>ESP-IDF only takes commas between fields.</source>
        <translation>ESP-IDF 只接受逗号作为字段分隔符。</translation>
    </message>
    <message>
        <source>ESP-IDF does not take quotes around fields.</source>
        <translation>ESP-IDF 不接受带引号的字段。</translation>
    </message>
    <message>
        <source>ESP-IDF only takes a comment on its own line, or after the sixth comma.</source>
        <translation>ESP-IDF 只接受独占一行或位于第六个逗号之后的注释。</translation>
    </message>
    <message>
        <source>ESP-IDF cannot read this file&apos;s encoding. Save it as UTF-8.</source>
        <translation>ESP-IDF 无法读取此文件的编码。请保存为 UTF-8。</translation>
    </message>
    <message>
        <source>ESP-IDF refuses this line because it is not UTF-8. The fix reads it as Windows-1252.</source>
        <translation>此行不是 UTF-8，ESP-IDF 会拒绝它。修复时将按 Windows-1252 读取。</translation>
    </message>
    <message>
        <source>ESP-IDF refuses a row of empty fields.</source>
        <translation>ESP-IDF 不接受全为空字段的行。</translation>
    </message>
    <message>
        <source>ESP-IDF takes this line for a partition. Start it with # to make it a comment.</source>
        <translation>ESP-IDF 会把此行当作分区。请以 # 开头使其成为注释。</translation>
    </message>
    <message>
        <source>ESP-IDF refuses &apos;%1&apos;. Write %2.</source>
        <translation>ESP-IDF 不接受“%1”。请写成 %2。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is missing.</source>
        <translation>缺少“%1”。</translation>
    </message>
    <message>
        <source>Give flags as &quot;encrypted&quot;: true or &quot;readonly&quot;: true.</source>
        <translation>请以 &quot;encrypted&quot;: true 或 &quot;readonly&quot;: true 的形式给出标志。</translation>
    </message>
    <message>
        <source>The name has more than 15 bytes.</source>
        <translation>名称超过 15 字节。</translation>
    </message>
    <message>
        <source>invalid type &apos;%1&apos; (use: %2)</source>
        <translation>类型“%1”无效（可用：%2）</translation>
    </message>
    <message>
        <source>invalid subtype &apos;%1&apos; (use: %2)</source>
        <translation>子类型“%1”无效（可用：%2）</translation>
    </message>
    <message>
        <source>The size is zero.</source>
        <translation>大小为零。</translation>
    </message>
    <message>
        <source>Offset 0 belongs to the bootloader.</source>
        <translation>偏移 0 属于引导程序。</translation>
    </message>
    <message>
        <source>The configuration has no partitions.</source>
        <translation>配置中没有分区。</translation>
    </message>
    <message>
        <source>Give &quot;partitions&quot;: a list of objects with name, type, subtype and size.</source>
        <translation>请提供 &quot;partitions&quot;：由含 name、type、subtype 和 size 的对象组成的列表。</translation>
    </message>
    <message>
        <source>Partition &apos;%1&apos;: %2</source>
        <translation>分区“%1”：%2</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1, near byte %2.</source>
        <translation>这不是有效的 JSON：%1，位于字节 %2 附近。</translation>
    </message>
    <message>
        <source>The JSON must be an object, in braces.</source>
        <translation>JSON 必须是用花括号括起的对象。</translation>
    </message>
    <message>
        <source>Single app</source>
        <translation>单个应用</translation>
    </message>
    <message>
        <source>Single large app</source>
        <translation>单个大应用</translation>
    </message>
    <message>
        <source>Factory app and two OTA slots</source>
        <translation>出厂应用和两个 OTA 槽位</translation>
    </message>
    <message>
        <source>%1, with core dump</source>
        <translation>%1，含核心转储</translation>
    </message>
    <message>
        <source>%1, with encrypted NVS</source>
        <translation>%1，含加密 NVS</translation>
    </message>
    <message>
        <source>%1, with TEE</source>
        <translation>%1，含 TEE</translation>
    </message>
    <message>
        <source>Two large OTA slots</source>
        <translation>两个大 OTA 槽位</translation>
    </message>
    <message>
        <source>%1 flash: %2 app with OTA, %3 %4</source>
        <translation>%1 闪存：%2 应用（带 OTA），%3 %4</translation>
    </message>
    <message>
        <source>%1 flash: %2 app, %3 %4</source>
        <translation>%1 闪存：%2 应用，%3 %4</translation>
    </message>
    <message>
        <source>There is no preset &apos;%1&apos;.</source>
        <translation>不存在预设“%1”。</translation>
    </message>
    <message>
        <source>&apos;esparted-cli new --list&apos; names them.</source>
        <translation>&apos;esparted-cli new --list&apos; 可列出所有预设。</translation>
    </message>
    <message>
        <source>This layout needs %1, and the flash has %2.</source>
        <translation>此布局需要 %1，而闪存只有 %2。</translation>
    </message>
    <message>
        <source>Choose a larger flash or smaller partitions.</source>
        <translation>请选择更大的闪存或更小的分区。</translation>
    </message>
    <message>
        <source>The file system needs a size.</source>
        <translation>文件系统需要指定大小。</translation>
    </message>
    <message>
        <source>The app size must be a multiple of %1.</source>
        <translation>应用大小必须是 %1 的倍数。</translation>
    </message>
    <message>
        <source>Cannot read the extra subtype &apos;%1&apos;.</source>
        <translation>无法解析额外子类型“%1”。</translation>
    </message>
    <message>
        <source>Write the type, a name and a hex value, such as data,my_data,0x40.</source>
        <translation>请写出类型、名称和十六进制值，例如 data,my_data,0x40。</translation>
    </message>
    <message>
        <source>The extra subtype &apos;%1&apos; has the same value as &apos;%2&apos;.</source>
        <translation>额外子类型“%1”与“%2”的值相同。</translation>
    </message>
    <message>
        <source>Give it a value that is not in use.</source>
        <translation>请为其指定未使用的值。</translation>
    </message>
    <message>
        <source>There is no more room.</source>
        <translation>没有更多空间了。</translation>
    </message>
    <message>
        <source>This partition has a fixed size.</source>
        <translation>此分区的大小是固定的。</translation>
    </message>
    <message>
        <source>This cannot be moved.</source>
        <translation>此项无法移动。</translation>
    </message>
    <message>
        <source>A writable NVS needs 12 KB.</source>
        <translation>可写的 NVS 需要 12 KB。</translation>
    </message>
    <message>
        <source>The app needs %1.</source>
        <translation>应用需要 %1。</translation>
    </message>
    <message>
        <source>Some rows cannot be read.</source>
        <translation>有些行无法解析。</translation>
    </message>
    <message>
        <source>Correct the marked cells first.</source>
        <translation>请先更正标出的单元格。</translation>
    </message>
    <message>
        <source>That does not fit in %1 of flash.</source>
        <translation>这放不进 %1 的闪存。</translation>
    </message>
    <message>
        <source>Make another partition smaller, or choose a larger flash.</source>
        <translation>请缩小其他分区，或选择更大的闪存。</translation>
    </message>
    <message>
        <source>The flash size is not known.</source>
        <translation>闪存大小未知。</translation>
    </message>
    <message>
        <source>Choose one first.</source>
        <translation>请先选择。</translation>
    </message>
    <message>
        <source>The table is full.</source>
        <translation>分区表已满。</translation>
    </message>
    <message>
        <source>Remove a partition first.</source>
        <translation>请先移除一个分区。</translation>
    </message>
    <message>
        <source>There is no app or file system to enlarge.</source>
        <translation>没有可扩大的应用或文件系统。</translation>
    </message>
    <message>
        <source>Select a partition.</source>
        <translation>请选择一个分区。</translation>
    </message>
    <message>
        <source>There are fewer than two OTA slots.</source>
        <translation>OTA 槽位少于两个。</translation>
    </message>
    <message>
        <source>There is no free sector here.</source>
        <translation>此处没有空闲扇区。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has to stay where it is.</source>
        <translation>“%1”必须保持在原位。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number of bytes. Write it in K or in hex.</source>
        <translation>“%1”不是整数字节。请用 K 或十六进制表示。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could be decimal, octal or hex. Remove the leading zero, or start it with 0x.</source>
        <translation>“%1”可能是十进制、八进制或十六进制。请去掉前导零，或以 0x 开头。</translation>
    </message>
    <message>
        <source>The separator in &apos;%1&apos; could mark a fraction or thousands. Write it without one.</source>
        <translation>“%1”中的分隔符可能表示小数或千位。请不要使用分隔符。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; looks like hex without its prefix. Start it with 0x.</source>
        <translation>“%1”像是缺少前缀的十六进制数。请以 0x 开头。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number. Write it like 64K, 1M, 0x10000 or 4096.</source>
        <translation>“%1”不是数字。请写成 64K、1M、0x10000 或 4096 这样的形式。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must lie between 0 and 0xffffffff.</source>
        <translation>“%1”必须介于 0 和 0xffffffff 之间。</translation>
    </message>
    <message>
        <source>The app (%1) fits no app partition. The largest, &apos;%2&apos;, is %3 too small.</source>
        <translation>应用（%1）放不进任何应用分区。最大的“%2”还差 %3。</translation>
    </message>
    <message>
        <source>The app (%1) does not fit &apos;%2&apos;.</source>
        <translation>应用（%1）放不进“%2”。</translation>
    </message>
    <message>
        <source>The app leaves only %1 free in &apos;%2&apos;.</source>
        <translation>应用在“%2”中仅剩 %1 空闲。</translation>
    </message>
    <message>
        <source>There is no app partition to hold the app.</source>
        <translation>没有可容纳应用的应用分区。</translation>
    </message>
    <message>
        <source>The bootloader ends at %1, past the table at %2. Move the table to %3 or later.</source>
        <translation>引导程序结束于 %1，越过了位于 %2 的分区表。请将分区表移到 %3 或之后。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are both %3. The bootloader and the firmware would each pick another.</source>
        <translation>“%1”和“%2”都是 %3。引导程序和固件会各选一个。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is smaller than &apos;%2&apos;, so an update may not fit.</source>
        <translation>“%1”小于“%2”，可能放不下升级固件。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; reaches past 16 MB. Code runs from there only on some chips, with the bootloader&apos;s experimental 32-bit addressing.</source>
        <translation>“%1”超出了 16 MB。只有部分芯片在启用引导程序的实验性 32 位寻址后才能从该处运行代码。</translation>
    </message>
    <message>
        <source>There is no factory, OTA or test app, so the board has nothing to boot.</source>
        <translation>没有出厂、OTA 或测试应用，开发板无可启动的内容。</translation>
    </message>
    <message>
        <source>There are OTA slots but no otadata partition, so an update can never be selected to boot.</source>
        <translation>有 OTA 槽位但没有 otadata 分区，因此永远无法选择更新来启动。</translation>
    </message>
    <message>
        <source>The offset of &apos;%1&apos; must lie between 0 and 0xffffffff.</source>
        <translation>“%1”的偏移必须介于 0 和 0xffffffff 之间。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would end at %2, before its start at %3. A negative size is the address to end at.</source>
        <translation>“%1”将结束于 %2，早于其起点 %3。负的大小表示结束地址。</translation>
    </message>
    <message>
        <source>The size of &apos;%1&apos; must be below 4 GB.</source>
        <translation>“%1”的大小必须小于 4 GB。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; repeats &apos;%2&apos;. There can be only one partition of this subtype.</source>
        <translation>“%1”与“%2”重复。此子类型只能有一个分区。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be exactly 8 KB: two sectors, so that a power cut leaves one intact.</source>
        <translation>“%1”必须恰好为 8 KB：两个扇区，断电时总有一个完好。</translation>
    </message>
    <message>
        <source>A writable NVS needs at least 12 KB. Enlarge &apos;%1&apos;, or flag it readonly.</source>
        <translation>可写的 NVS 至少需要 12 KB。请扩大“%1”，或将其标为 readonly。</translation>
    </message>
    <message>
        <source>NVS refuses to open &apos;%1&apos; once flash encryption is on. It encrypts itself, with an nvs_keys partition.</source>
        <translation>启用闪存加密后，NVS 会拒绝打开“%1”。NVS 借助 nvs_keys 分区自行加密。</translation>
    </message>
    <message>
        <source>The firmware has to write to &apos;%1&apos;, so it cannot be readonly.</source>
        <translation>固件需要写入“%1”，因此它不能是 readonly。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has flag bits without a name (%2). ESParted keeps them; ESP-IDF drops them when it builds from CSV.</source>
        <translation>“%1”含有未命名的标志位（%2）。ESParted 会保留它们；ESP-IDF 从 CSV 构建时会丢弃。</translation>
    </message>
    <message>
        <source>No NVS partition is named &apos;nvs&apos;, the one that Wi-Fi, Bluetooth and nvs_flash_init() open.</source>
        <translation>没有名为“nvs”的 NVS 分区，而 Wi-Fi、蓝牙和 nvs_flash_init() 打开的正是它。</translation>
    </message>
    <message>
        <source>Rename to &apos;%1&apos;</source>
        <translation>重命名为“%1”</translation>
    </message>
    <message>
        <source>Make it %1</source>
        <translation>改为 %1</translation>
    </message>
    <message>
        <source>Remove the flag</source>
        <translation>移除标志</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>写成 %1</translation>
    </message>
    <message>
        <source>Fix all spellings</source>
        <translation>修正所有格式</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>移除它</translation>
    </message>
    <message>
        <source>Reflow</source>
        <translation>重新排布</translation>
    </message>
    <message>
        <source>Sort the rows</source>
        <translation>对行排序</translation>
    </message>
    <message>
        <source>Shrink to fit</source>
        <translation>缩小以适配</translation>
    </message>
    <message>
        <source>Fill the flash</source>
        <translation>填满闪存</translation>
    </message>
    <message>
        <source>Arrange for Arduino</source>
        <translation>按 Arduino 排布</translation>
    </message>
    <message>
        <source>Move the table to %1</source>
        <translation>将分区表移到 %1</translation>
    </message>
    <message>
        <source>Make equal</source>
        <translation>均分大小</translation>
    </message>
    <message>
        <source>Add otadata</source>
        <translation>添加 otadata</translation>
    </message>
    <message>
        <source>Add an app</source>
        <translation>添加应用</translation>
    </message>
    <message>
        <source>Renumber the slots</source>
        <translation>重新编号槽位</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 bytes. Keep it to 15, or firmware may not find the partition by name.</source>
        <translation>“%1”有 %2 字节。请控制在 15 字节内，否则固件可能无法按名称找到该分区。</translation>
    </message>
    <message>
        <source>This partition has no name.</source>
        <translation>此分区没有名称。</translation>
    </message>
    <message>
        <source>The name &apos;%1&apos; holds quotes, slashes or unprintable characters, and ESP-IDF stores them as part of it.</source>
        <translation>名称“%1”含有引号、斜杠或不可打印字符，ESP-IDF 会将其作为名称的一部分保存。</translation>
    </message>
    <message>
        <source>Another partition is already named &apos;%1&apos;.</source>
        <translation>已有另一个分区名为“%1”。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are the same once cut to 16 bytes.</source>
        <translation>“%1”和“%2”截断为 16 字节后相同。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is the keyword of another kind of partition. Check the type and subtype.</source>
        <translation>“%1”是另一类分区的关键字。请检查类型和子类型。</translation>
    </message>
    <message>
        <source>The table cannot be at %1. It must be on a 4 KB boundary, after the bootloader at %2 and inside the flash.</source>
        <translation>分区表不能位于 %1。它必须按 4 KB 对齐，位于 %2 的引导程序之后，且在闪存之内。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts at %2, which is not a multiple of %3. The next such address is %4.</source>
        <translation>“%1”起始于 %2，不是 %3 的倍数。下一个符合的地址是 %4。</translation>
    </message>
    <message>
        <source>The size of the app &apos;%1&apos; must be a multiple of %2.</source>
        <translation>应用“%1”的大小必须是 %2 的倍数。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; ends inside a 4 KB sector, so firmware cannot erase all of it.</source>
        <translation>“%1”结束于 4 KB 扇区中间，固件无法将其完整擦除。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no room at all.</source>
        <translation>“%1”没有任何空间。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; ends %2 past the end of the %3 flash.</source>
        <translation>“%1”超出 %3 闪存末尾 %2。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts at %2, but the bootloader and the table take everything below %3.</source>
        <translation>“%1”起始于 %2，但 %3 以下均被引导程序和分区表占用。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts at %2, inside &apos;%3&apos;, which ends at %4.</source>
        <translation>“%1”起始于 %2，与“%3”（结束于 %4）重叠。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; lies before &apos;%2&apos; but is listed after it. ESP-IDF needs the rows in address order.</source>
        <translation>“%1”位于“%2”之前，却列在其后。ESP-IDF 要求各行按地址排序。</translation>
    </message>
    <message>
        <source>The last %1 of the flash are not used.</source>
        <translation>闪存末尾的 %1 未被使用。</translation>
    </message>
    <message>
        <source>ESP-IDF %1 does not know &apos;%2&apos;, which came with %3.</source>
        <translation>ESP-IDF %1 不支持“%2”，它从 %3 起才有。</translation>
    </message>
    <message>
        <source>Arduino always uploads the sketch to 0x10000, and no app partition starts there.</source>
        <translation>Arduino 总是把 sketch 上传到 0x10000，而没有应用分区从该处开始。</translation>
    </message>
    <message>
        <source>Arduino always resets the boot slot at 0xe000, so &apos;%1&apos; has to start there.</source>
        <translation>Arduino 总是在 0xe000 处重置启动槽位，因此“%1”必须从该处开始。</translation>
    </message>
    <message>
        <source>Arduino overwrites 0xe000 to 0x10000 on every upload, which damages &apos;%1&apos;.</source>
        <translation>Arduino 每次上传都会覆盖 0xe000 至 0x10000，这会损坏“%1”。</translation>
    </message>
    <message>
        <source>An earlier change of this board was interrupted.</source>
        <translation>此开发板先前的一次更改被中断。</translation>
    </message>
    <message>
        <source>Finish it with &apos;resume&apos;, or undo it with &apos;rollback&apos;.</source>
        <translation>请用 &apos;resume&apos; 完成它，或用 &apos;rollback&apos; 撤销它。</translation>
    </message>
    <message>
        <source>There is no partition table at %1.</source>
        <translation>%1 处没有分区表。</translation>
    </message>
    <message>
        <source>The board has been restarted.</source>
        <translation>开发板已重启。</translation>
    </message>
    <message>
        <source>The board has not been restarted. Reset it to run its firmware.</source>
        <translation>开发板尚未重启。请复位以运行固件。</translation>
    </message>
    <message>
        <source>There is no partition &apos;%1&apos;.</source>
        <translation>不存在分区“%1”。</translation>
    </message>
    <message>
        <source>The table has: %1.</source>
        <translation>分区表中有：%1。</translation>
    </message>
    <message>
        <source>Files copied to %1: %2.</source>
        <translation>已复制到 %1 的文件数：%2。</translation>
    </message>
    <message>
        <source>List a partition&apos;s files or NVS keys.</source>
        <translation>列出分区中的文件或 NVS 键。</translation>
    </message>
    <message>
        <source>Copy a partition&apos;s files or NVS keys to a folder.</source>
        <translation>将分区中的文件或 NVS 键复制到文件夹。</translation>
    </message>
    <message>
        <source>likely an ESP board</source>
        <translation>可能是 ESP 开发板</translation>
    </message>
    <message>
        <source>There are no serial ports.</source>
        <translation>没有串口。</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>空</translation>
    </message>
    <message>
        <source>boots</source>
        <translation>启动</translation>
    </message>
    <message>
        <source>Chip:</source>
        <translation>芯片：</translation>
    </message>
    <message>
        <source>Flash:</source>
        <translation>闪存：</translation>
    </message>
    <message>
        <source>flash encryption</source>
        <translation>闪存加密</translation>
    </message>
    <message>
        <source>secure boot</source>
        <translation>安全启动</translation>
    </message>
    <message>
        <source>Security:</source>
        <translation>安全：</translation>
    </message>
    <message>
        <source>Bootloader:</source>
        <translation>引导程序：</translation>
    </message>
    <message>
        <source>built for %1 of flash</source>
        <translation>为 %1 闪存构建</translation>
    </message>
    <message>
        <source>Table:</source>
        <translation>分区表：</translation>
    </message>
    <message>
        <source>none; the flash is blank there</source>
        <translation>无；该处闪存为空</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>SubType</source>
        <translation>子类型</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>标志</translation>
    </message>
    <message>
        <source>No partition holds an app that can boot.</source>
        <translation>没有分区含有可启动的应用。</translation>
    </message>
    <message>
        <source>Cannot write a file at %1.</source>
        <translation>无法在 %1 写入文件。</translation>
    </message>
    <message>
        <source>Saved and verified %1 of flash in %2.</source>
        <translation>已将 %1 闪存保存到 %2 并通过校验。</translation>
    </message>
    <message>
        <source>Written and verified.</source>
        <translation>已写入并通过校验。</translation>
    </message>
    <message>
        <source>Save the table: as binary if the name ends in .bin, else as CSV.</source>
        <translation>保存分区表：名称以 .bin 结尾则为二进制，否则为 CSV。</translation>
    </message>
    <message>
        <source>List the serial ports, likely ESP boards first.</source>
        <translation>列出串口，可能的 ESP 开发板排在前面。</translation>
    </message>
    <message>
        <source>Show or set the app that boots.</source>
        <translation>显示或设置启动的应用。</translation>
    </message>
    <message>
        <source>Save the whole flash as an image.</source>
        <translation>将整个闪存保存为镜像。</translation>
    </message>
    <message>
        <source>Write an image of the whole flash.</source>
        <translation>写入整个闪存的镜像。</translation>
    </message>
    <message>
        <source>ESParted has nothing like esptool&apos;s &apos;%1&apos;.</source>
        <translation>ESParted 没有与 esptool 的“%1”对应的功能。</translation>
    </message>
    <message>
        <source>Choose the partition with --partition-name, with --partition-type and --partition-subtype, or with --partition-boot-default.</source>
        <translation>请用 --partition-name、--partition-type 加 --partition-subtype，或 --partition-boot-default 选择分区。</translation>
    </message>
    <message>
        <source>The table has no such partition.</source>
        <translation>分区表中没有这样的分区。</translation>
    </message>
    <message>
        <source>The partition&apos;s name.</source>
        <translation>分区名称。</translation>
    </message>
    <message>
        <source>The partition&apos;s type.</source>
        <translation>分区类型。</translation>
    </message>
    <message>
        <source>The partition&apos;s subtype.</source>
        <translation>分区子类型。</translation>
    </message>
    <message>
        <source>The factory app, or else the first OTA slot.</source>
        <translation>出厂应用，否则为第一个 OTA 槽位。</translation>
    </message>
    <message>
        <source>Take the table from this file, not from the board.</source>
        <translation>从此文件而非开发板读取分区表。</translation>
    </message>
    <message>
        <source>Options for esptool, such as force or after=no-reset.</source>
        <translation>esptool 的选项，例如 force 或 after=no-reset。</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>要写入的文件。</translation>
    </message>
    <message>
        <source>Change a read-only partition.</source>
        <translation>更改只读分区。</translation>
    </message>
    <message>
        <source>What to print (default offset size).</source>
        <translation>要输出的内容（默认 offset size）。</translation>
    </message>
    <message>
        <source>Print every partition of the type, not the first alone.</source>
        <translation>输出该类型的所有分区，而不只是第一个。</translation>
    </message>
    <message>
        <source>Copy a partition to a file.</source>
        <translation>将分区复制到文件。</translation>
    </message>
    <message>
        <source>Copy a file to a partition, and erase the rest of it.</source>
        <translation>将文件复制到分区，并擦除其余部分。</translation>
    </message>
    <message>
        <source>Erase a partition.</source>
        <translation>擦除分区。</translation>
    </message>
    <message>
        <source>Print a partition&apos;s offset, size or other facts.</source>
        <translation>输出分区的偏移、大小或其他信息。</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>剩余 %1</translation>
    </message>
    <message>
        <source>The board has this table already.</source>
        <translation>开发板已是此分区表。</translation>
    </message>
    <message>
        <source>To read: %1. To write: %2. Time: about %3.</source>
        <translation>需读取：%1。需写入：%2。耗时：约 %3。</translation>
    </message>
    <message>
        <source>Write this to %1?</source>
        <translation>要将其写入 %1 吗？</translation>
    </message>
    <message>
        <source>Written and verified. &apos;rollback&apos; undoes it.</source>
        <translation>已写入并通过校验。可用 &apos;rollback&apos; 撤销。</translation>
    </message>
    <message>
        <source>This board has no change to roll back.</source>
        <translation>此开发板没有可回滚的更改。</translation>
    </message>
    <message>
        <source>The flash has been written since. That newer data is backed up first, and then replaced.</source>
        <translation>此后闪存被写入过。这些较新的数据会先备份，再被替换。</translation>
    </message>
    <message>
        <source>Undo the change of %1 (%2)?</source>
        <translation>要撤销 %1 的更改（%2）吗？</translation>
    </message>
    <message>
        <source>There are no automatic backups.</source>
        <translation>没有自动备份。</translation>
    </message>
    <message>
        <source>Use &apos;backups&apos;, &apos;backups export ID DIR&apos; or &apos;backups delete ID&apos;.</source>
        <translation>请使用 &apos;backups&apos;、&apos;backups export ID DIR&apos; 或 &apos;backups delete ID&apos;。</translation>
    </message>
    <message>
        <source>This change is unfinished, and its board may need this backup. Delete it?</source>
        <translation>此更改尚未完成，其开发板可能需要此备份。要删除吗？</translation>
    </message>
    <message>
        <source>Show what &apos;apply&apos; would do, and write nothing.</source>
        <translation>显示 &apos;apply&apos; 将执行的操作，不写入任何内容。</translation>
    </message>
    <message>
        <source>Repartition a board and carry its data over.</source>
        <translation>为开发板重新分区并迁移其数据。</translation>
    </message>
    <message>
        <source>Write the table alone.</source>
        <translation>仅写入分区表。</translation>
    </message>
    <message>
        <source>List, export or delete the automatic backups.</source>
        <translation>列出、导出或删除自动备份。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a baud rate. Write it like 460800.</source>
        <translation>“%1”不是波特率。请写成 460800 这样的形式。</translation>
    </message>
    <message>
        <source>Name the board with --port, or a flash image with --image.</source>
        <translation>请用 --port 指定开发板，或用 --image 指定闪存镜像。</translation>
    </message>
    <message>
        <source>&apos;esparted-cli ports&apos; lists the ports.</source>
        <translation>&apos;esparted-cli ports&apos; 可列出端口。</translation>
    </message>
    <message>
        <source>A serial port, socket://HOST:PORT or rfc2217://HOST:PORT (default $ESPPORT).</source>
        <translation>串口、socket://HOST:PORT 或 rfc2217://HOST:PORT（默认 $ESPPORT）。</translation>
    </message>
    <message>
        <source>A flash image to use in place of a board.</source>
        <translation>用来代替开发板的闪存镜像。</translation>
    </message>
    <message>
        <source>The baud rate (default $ESPBAUD).</source>
        <translation>波特率（默认 $ESPBAUD）。</translation>
    </message>
    <message>
        <source>Use the flasher stub, also on a socket.</source>
        <translation>使用烧录 stub，在套接字上也使用。</translation>
    </message>
    <message>
        <source>Use the ROM loader alone.</source>
        <translation>仅使用 ROM 加载程序。</translation>
    </message>
    <message>
        <source>How to enter the loader: default-reset, usb-reset, no-reset or no-reset-no-sync.</source>
        <translation>进入加载程序的方式：default-reset、usb-reset、no-reset 或 no-reset-no-sync。</translation>
    </message>
    <message>
        <source>How to leave it: hard-reset, watchdog-reset, no-reset or no-reset-stub.</source>
        <translation>退出方式：hard-reset、watchdog-reset、no-reset 或 no-reset-stub。</translation>
    </message>
    <message>
        <source>Where the table is. Without it, the table is searched for.</source>
        <translation>分区表的位置。未指定时会自动查找。</translation>
    </message>
    <message>
        <source>Write even what may stop the board from booting.</source>
        <translation>即使可能导致开发板无法启动也写入。</translation>
    </message>
    <message>
        <source>Give either --%1 or --%2.</source>
        <translation>--%1 和 --%2 只能指定一个。</translation>
    </message>
    <message>
        <source>Cannot read the standard input.</source>
        <translation>无法读取标准输入。</translation>
    </message>
    <message>
        <source>Name the shell: bash or zsh.</source>
        <translation>请指定 shell：bash 或 zsh。</translation>
    </message>
    <message>
        <source>Print the completion script for a shell.</source>
        <translation>输出 shell 的补全脚本。</translation>
    </message>
    <message>
        <source>Print the man page.</source>
        <translation>输出手册页。</translation>
    </message>
    <message>
        <source>Close this message</source>
        <translation>关闭此消息</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Binary files (*.bin *.img)</source>
        <translation>二进制文件 (*.bin *.img)</translation>
    </message>
    <message>
        <source>Automatic Backups</source>
        <translation>自动备份</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>开发板</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Before each change, the sectors that it touches are saved here. They can hold passwords and keys.</source>
        <translation>每次更改前，涉及的扇区都会保存在这里。其中可能含有密码和密钥。</translation>
    </message>
    <message>
        <source>interrupted</source>
        <translation>已中断</translation>
    </message>
    <message>
        <source>applied</source>
        <translation>已应用</translation>
    </message>
    <message>
        <source>rolled back</source>
        <translation>已回滚</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>无法读取</translation>
    </message>
    <message>
        <source>Export To</source>
        <translation>导出到</translation>
    </message>
    <message>
        <source>Its change was interrupted. Without it, the board&apos;s data cannot be recovered.</source>
        <translation>其更改被中断。没有它，开发板的数据将无法恢复。</translation>
    </message>
    <message>
        <source>Its change can then no longer be rolled back.</source>
        <translation>其更改将无法再回滚。</translation>
    </message>
    <message>
        <source>Delete this backup?</source>
        <translation>要删除此备份吗？</translation>
    </message>
    <message>
        <source>The app on the board needs %1.</source>
        <translation>开发板上的应用需要 %1。</translation>
    </message>
    <message>
        <source>What it holds on the board needs %1.</source>
        <translation>它在开发板上的内容需要 %1。</translation>
    </message>
    <message>
        <source>Unknown chip</source>
        <translation>未知芯片</translation>
    </message>
    <message>
        <source>Flash encryption is on.</source>
        <translation>闪存加密已启用。</translation>
    </message>
    <message>
        <source>Secure boot is on.</source>
        <translation>安全启动已启用。</translation>
    </message>
    <message>
        <source>The flash is blank: it has no partition table.</source>
        <translation>闪存为空：没有分区表。</translation>
    </message>
    <message>
        <source>app</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>%1, unreadable</source>
        <translation>%1，无法读取</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>boot</source>
        <translation>引导</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>正在连接</translation>
    </message>
    <message>
        <source>A slot for over-the-air updates. One slot runs while another takes the update.</source>
        <translation>用于空中升级的槽位。一个槽位运行时，另一个接收更新。</translation>
    </message>
    <message>
        <source>An app. Drop a built .bin on the window to see whether it fits.</source>
        <translation>应用。将构建好的 .bin 拖到窗口上即可查看是否放得下。</translation>
    </message>
    <message>
        <source>Settings as keys and values, such as Wi-Fi passwords.</source>
        <translation>以键值形式保存的设置，例如 Wi-Fi 密码。</translation>
    </message>
    <message>
        <source>Records which OTA slot boots. It is always 8 KB.</source>
        <translation>记录从哪个 OTA 槽位启动。大小始终为 8 KB。</translation>
    </message>
    <message>
        <source>Radio settings, for firmware that does not have them built in.</source>
        <translation>射频设置，供未内置这些设置的固件使用。</translation>
    </message>
    <message>
        <source>Holds the state of the last crash.</source>
        <translation>保存上次崩溃时的状态。</translation>
    </message>
    <message>
        <source>Read Contents</source>
        <translation>读取内容</translation>
    </message>
    <message>
        <source>Select a partition to see what it is for and what it holds.</source>
        <translation>选择一个分区以查看其用途和内容。</translation>
    </message>
    <message>
        <source>On the board: %1</source>
        <translation>开发板上：%1</translation>
    </message>
    <message>
        <source>Rollback state: %1</source>
        <translation>回滚状态：%1</translation>
    </message>
    <message>
        <source>Apply to the Board</source>
        <translation>应用到开发板</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Nothing will be lost.</source>
        <translation>不会丢失任何数据。</translation>
    </message>
    <message>
        <source>Data would be lost. Tick each loss that you accept, or cancel and change the layout.</source>
        <translation>将会丢失数据。请勾选您接受的每项损失，或取消并修改布局。</translation>
    </message>
    <message>
        <source>If this is interrupted, it can be finished or undone at the next connection.</source>
        <translation>如果被中断，可在下次连接时完成或撤销。</translation>
    </message>
    <message>
        <source>The change was not completed.</source>
        <translation>更改未完成。</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>A serial port, socket://HOST:PORT, rfc2217://HOST:PORT or a flash image</source>
        <translation>串口、socket://HOST:PORT、rfc2217://HOST:PORT 或闪存镜像</translation>
    </message>
    <message>
        <source>Plug in a board</source>
        <translation>请插入开发板</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>%1, about %2 left</source>
        <translation>%1，约剩 %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>控制台</translation>
    </message>
    <message>
        <source>Console input</source>
        <translation>控制台输入</translation>
    </message>
    <message>
        <source>Type a line for the firmware, and press Enter</source>
        <translation>输入要发给固件的一行，然后按 Enter</translation>
    </message>
    <message>
        <source>Connect to this serial port, socket:// or rfc2217:// address.</source>
        <translation>连接到此串口、socket:// 或 rfc2217:// 地址。</translation>
    </message>
    <message>
        <source>Open this flash image as the board.</source>
        <translation>将此闪存镜像作为开发板打开。</translation>
    </message>
    <message>
        <source>Move &apos;%1&apos;</source>
        <translation>移动“%1”</translation>
    </message>
    <message>
        <source>Resize &apos;%1&apos;</source>
        <translation>调整“%1”的大小</translation>
    </message>
    <message>
        <source>Up and Down select. Left and Right resize; with Shift they move the start, with Alt the shared border, with Ctrl the partition.</source>
        <translation>上下键选择。左右键调整大小；按住 Shift 移动起点，按住 Alt 移动公共边界，按住 Ctrl 移动分区。</translation>
    </message>
    <message>
        <source>Drag to move the start. Hold Shift for 4 KB steps.</source>
        <translation>拖动以移动起点。按住 Shift 以 4 KB 为步长。</translation>
    </message>
    <message>
        <source>Drag to resize and push later partitions along. Hold Shift for 4 KB steps.</source>
        <translation>拖动以调整大小并推动后面的分区。按住 Shift 以 4 KB 为步长。</translation>
    </message>
    <message>
        <source>Drag to trade space between the two neighbours.</source>
        <translation>拖动以在相邻两个分区间分配空间。</translation>
    </message>
    <message>
        <source>Drag to move it, or past a neighbour to change places.</source>
        <translation>拖动以移动，越过相邻分区则交换位置。</translation>
    </message>
    <message>
        <source>%1: %2 at %3.</source>
        <translation>%1：%2，位于 %3。</translation>
    </message>
    <message>
        <source>Double-click to add a partition here.</source>
        <translation>双击可在此添加分区。</translation>
    </message>
    <message>
        <source>Add partition</source>
        <translation>添加分区</translation>
    </message>
    <message>
        <source>table</source>
        <translation>分区表</translation>
    </message>
    <message>
        <source>Partition table</source>
        <translation>分区表</translation>
    </message>
    <message>
        <source>free</source>
        <translation>空闲</translation>
    </message>
    <message>
        <source>Free space</source>
        <translation>空闲空间</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1，从 %2 到 %3</translation>
    </message>
    <message>
        <source>%1 of %2 used</source>
        <translation>已用 %1，共 %2</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>布局</translation>
    </message>
    <message>
        <source>On board</source>
        <translation>板上</translation>
    </message>
    <message>
        <source>outside the table</source>
        <translation>分区表之外</translation>
    </message>
    <message>
        <source>Flash map</source>
        <translation>闪存图</translation>
    </message>
    <message>
        <source>The map could not be drawn to a file.</source>
        <translation>无法将闪存图绘制到文件。</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Extract To</source>
        <translation>提取到</translation>
    </message>
    <message>
        <source>Files extracted: %1.</source>
        <translation>已提取文件数：%1。</translation>
    </message>
    <message>
        <source>CSV text</source>
        <translation>CSV 文本</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签名</translation>
    </message>
    <message>
        <source>Image details</source>
        <translation>镜像详情</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>段</translation>
    </message>
    <message>
        <source>After the app description, where a custom one would be:</source>
        <translation>应用描述之后（自定义描述所在位置）：</translation>
    </message>
    <message>
        <source>Partitions</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Lines %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation>未发现问题。</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>还有 %1 项。</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>From</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>&amp;Connect or Disconnect</source>
        <translation>连接或断开(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Load Table</source>
        <translation>载入分区表(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Apply…</source>
        <translation>应用更改(&amp;A)…</translation>
    </message>
    <message>
        <source>Write the &amp;Table Only…</source>
        <translation>仅写入分区表(&amp;T)…</translation>
    </message>
    <message>
        <source>A&amp;utomatic Backups…</source>
        <translation>自动备份(&amp;U)…</translation>
    </message>
    <message>
        <source>A change to this board was interrupted. It will not boot or take other writes until you finish it or go back.</source>
        <translation>对此开发板的更改被中断。在您完成或回退之前，它不会启动，也不接受其他写入。</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Go Back</source>
        <translation>回退</translation>
    </message>
    <message>
        <source>QEMU has stopped.</source>
        <translation>QEMU 已停止。</translation>
    </message>
    <message>
        <source>Boot the Image</source>
        <translation>启动镜像</translation>
    </message>
    <message>
        <source>The board was restarted.</source>
        <translation>开发板已重启。</translation>
    </message>
    <message>
        <source>The board was not restarted. Press its reset button to run the firmware.</source>
        <translation>开发板未重启。请按复位键以运行固件。</translation>
    </message>
    <message>
        <source>The table has errors. Correct them first; the Problems list has the fixes.</source>
        <translation>分区表有错误。请先更正；“问题”列表中提供了修复。</translation>
    </message>
    <message>
        <source>The board already has this layout.</source>
        <translation>开发板已是此布局。</translation>
    </message>
    <message>
        <source>Every byte that it changed is put back.</source>
        <translation>该次更改涉及的所有字节都将还原。</translation>
    </message>
    <message>
        <source>Automatic Baud Rate</source>
        <translation>自动波特率</translation>
    </message>
    <message>
        <source>Use the ROM Loader Only</source>
        <translation>仅使用 ROM 加载程序</translation>
    </message>
    <message>
        <source>Open a Flash Image</source>
        <translation>打开闪存镜像</translation>
    </message>
    <message>
        <source>Open a Flash &amp;Image…</source>
        <translation>打开闪存镜像(&amp;I)…</translation>
    </message>
    <message>
        <source>Start in &amp;QEMU</source>
        <translation>在 QEMU 中启动(&amp;Q)</translation>
    </message>
    <message>
        <source>Connection &amp;Speed</source>
        <translation>连接速度(&amp;S)</translation>
    </message>
    <message>
        <source>The image has no bootloader that tells its chip.</source>
        <translation>镜像中没有可据以判断芯片的引导程序。</translation>
    </message>
    <message>
        <source>&amp;Boot This App</source>
        <translation>启动此应用(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Save to a File…</source>
        <translation>保存到文件(&amp;S)…</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>Read and verified: %1</source>
        <translation>已读取并通过校验：%1</translation>
    </message>
    <message>
        <source>&amp;Write from a File…</source>
        <translation>从文件写入(&amp;W)…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>&amp;Back Up the Flash…</source>
        <translation>备份闪存(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>调整顺序</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>移除(&amp;M)</translation>
    </message>
    <message>
        <source>Move U&amp;p</source>
        <translation>上移(&amp;O)</translation>
    </message>
    <message>
        <source>Move &amp;Down</source>
        <translation>下移(&amp;D)</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Pa&amp;ste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Apply the Next &amp;Fix</source>
        <translation>执行下一项修复(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Fill the Free Space</source>
        <translation>填满空闲空间(&amp;F)</translation>
    </message>
    <message>
        <source>Gives all free space to the selected partition, or else to the file system.</source>
        <translation>将所有空闲空间分给所选分区，否则分给文件系统。</translation>
    </message>
    <message>
        <source>Close &amp;Gaps</source>
        <translation>消除间隙(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Reflow</source>
        <translation>重新排布(&amp;R)</translation>
    </message>
    <message>
        <source>Pushes partitions along until none overlaps another or the table.</source>
        <translation>依次推移分区，直到彼此及与分区表均不重叠。</translation>
    </message>
    <message>
        <source>Fi&amp;t to Flash Size</source>
        <translation>适配闪存大小(&amp;T)</translation>
    </message>
    <message>
        <source>Make OTA Slots &amp;Equal</source>
        <translation>均分 OTA 槽位(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Link OTA Slots While Dragging</source>
        <translation>拖动时联动 OTA 槽位(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Pin Offsets</source>
        <translation>固定偏移(&amp;P)</translation>
    </message>
    <message>
        <source>Writes every offset out, so that all toolchains agree on them.</source>
        <translation>写出每个偏移，使所有工具链的结果一致。</translation>
    </message>
    <message>
        <source>&amp;Unpin Offsets</source>
        <translation>取消固定偏移(&amp;U)</translation>
    </message>
    <message>
        <source>Table &amp;Settings…</source>
        <translation>分区表设置(&amp;S)…</translation>
    </message>
    <message>
        <source>Change settings</source>
        <translation>更改设置</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>新建(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;Project…</source>
        <translation>打开项目(&amp;P)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Check a Built App or &amp;Bootloader…</source>
        <translation>检查已构建的应用或引导程序(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Export Binary Table…</source>
        <translation>导出二进制分区表(&amp;E)…</translation>
    </message>
    <message>
        <source>Export &amp;Map…</source>
        <translation>导出闪存图(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Check %1</source>
        <translation>检查 %1</translation>
    </message>
    <message>
        <source>This image is for the %1, not the %2.</source>
        <translation>此镜像用于 %1，而不是 %2。</translation>
    </message>
    <message>
        <source>The table has unsaved changes.</source>
        <translation>分区表有未保存的更改。</translation>
    </message>
    <message>
        <source>Another program has changed the file.</source>
        <translation>另一个程序更改了此文件。</translation>
    </message>
    <message>
        <source>Saving replaces its changes.</source>
        <translation>保存将覆盖它的更改。</translation>
    </message>
    <message>
        <source>Partition tables (*.csv)</source>
        <translation>分区表 (*.csv)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Layout</source>
        <translation>布局(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Board</source>
        <translation>开发板(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>The file changed on disk, and you have edits here. Reloading can be undone.</source>
        <translation>磁盘上的文件已更改，而您在此也有编辑。重新载入可以撤销。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新载入</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Work on the board is under way.</source>
        <translation>开发板上的操作正在进行。</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>A factory &amp;app to fall back on</source>
        <translation>用于回退的出厂应用(&amp;A)</translation>
    </message>
    <message>
        <source>Core &amp;dump</source>
        <translation>核心转储(&amp;D)</translation>
    </message>
    <message>
        <source>New Layout</source>
        <translation>新建布局</translation>
    </message>
    <message>
        <source>&amp;Chip</source>
        <translation>芯片(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Flash size</source>
        <translation>闪存大小(&amp;F)</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>起始方案</translation>
    </message>
    <message>
        <source>Describe it: the apps get all that is left</source>
        <translation>自定义：剩余空间全部分配给应用</translation>
    </message>
    <message>
        <source>&amp;Profile</source>
        <translation>工具链(&amp;P)</translation>
    </message>
    <message>
        <source>File s&amp;ystem</source>
        <translation>文件系统(&amp;Y)</translation>
    </message>
    <message>
        <source>Its &amp;size</source>
        <translation>文件系统大小(&amp;S)</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>闪存</translation>
    </message>
    <message>
        <source>Table at</source>
        <translation>分区表位于</translation>
    </message>
    <message>
        <source>Add the MD5 record to the binary table</source>
        <translation>在二进制分区表中添加 MD5 记录</translation>
    </message>
    <message>
        <source>Check that the built app and bootloader fit</source>
        <translation>检查已构建的应用和引导程序是否放得下</translation>
    </message>
    <message>
        <source>Table Settings</source>
        <translation>分区表设置</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>最新</translation>
    </message>
    <message>
        <source>Bootloader offset</source>
        <translation>引导程序偏移</translation>
    </message>
    <message>
        <source>These are not saved in the CSV. A project&apos;s own settings are read when it is opened.</source>
        <translation>这些设置不会保存在 CSV 中。项目自身的设置会在打开时读取。</translation>
    </message>
    <message>
        <source>&amp;True Scale</source>
        <translation>真实比例(&amp;T)</translation>
    </message>
    <message>
        <source>Draws partitions in proportion to their size. The wheel zooms.</source>
        <translation>按大小比例绘制分区。滚轮可缩放。</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>Show &amp;All</source>
        <translation>显示全部(&amp;A)</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>主题(&amp;H)</translation>
    </message>
    <message>
        <source>System</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Using the Map</source>
        <translation>闪存图使用说明(&amp;U)</translation>
    </message>
    <message>
        <source>Using the Map</source>
        <translation>闪存图使用说明</translation>
    </message>
    <message>
        <source>Drag just inside a partition&apos;s end to resize it and push later ones along. Drag the border between two to trade space. Drag the body to move or reorder. Escape cancels, and Shift gives 4 KB steps. Double-click free space to add a partition.</source>
        <translation>拖动分区末端内侧可调整大小并推动后面的分区。拖动两个分区之间的边界可互相分配空间。拖动分区主体可移动或调整顺序。按 Esc 取消，按住 Shift 以 4 KB 为步长。双击空闲空间可添加分区。</translation>
    </message>
    <message>
        <source>&amp;About ESParted</source>
        <translation>关于 ESParted(&amp;A)</translation>
    </message>
    <message>
        <source>Reading the partition table</source>
        <translation>读取分区表</translation>
    </message>
    <message>
        <source>Looking for data outside the table</source>
        <translation>正在查找分区表之外的数据</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is empty.</source>
        <translation>“%1”为空。</translation>
    </message>
    <message>
        <source>The contents of &apos;%1&apos; look encrypted or compressed.</source>
        <translation>“%1”的内容似乎已加密或压缩。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds no NVS, LittleFS, SPIFFS or FAT.</source>
        <translation>“%1”中没有 NVS、LittleFS、SPIFFS 或 FAT。</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>正在读取</translation>
    </message>
    <message>
        <source>No valid partition entries found (flash may be blank or erased)</source>
        <translation>未找到有效的分区条目（闪存可能为空或已擦除）</translation>
    </message>
    <message>
        <source>The change is complete, but the board was not read again: %1</source>
        <translation>更改已完成，但未能重新读取开发板：%1</translation>
    </message>
    <message>
        <source>The chip is in secure download mode, so nothing can be checked or backed up.</source>
        <translation>芯片处于安全下载模式，无法检查或备份任何内容。</translation>
    </message>
    <message>
        <source>The flash is encrypted, and plain bytes in it stop the board from booting.</source>
        <translation>闪存已加密，写入明文会导致开发板无法启动。</translation>
    </message>
    <message>
        <source>Secure boot is on, and the board starts only what is signed with its key.</source>
        <translation>安全启动已启用，开发板只会启动用其密钥签名的内容。</translation>
    </message>
    <message>
        <source>The image is built for the %1, not the %2.</source>
        <translation>此镜像是为 %1 构建的，而不是 %2。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; ends at %2, past the end of the %3 flash.</source>
        <translation>“%1”结束于 %2，超出了 %3 闪存的末尾。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; ends at %2, but the bootloader is built for %3 of flash and would reject the table.</source>
        <translation>“%1”结束于 %2，但引导程序是为 %3 闪存构建的，会拒绝此分区表。</translation>
    </message>
    <message>
        <source>This table is for offset %1, but the board&apos;s bootloader reads it at %2.</source>
        <translation>此分区表对应偏移 %1，但开发板的引导程序从 %2 读取它。</translation>
    </message>
    <message>
        <source>Use the board&apos;s offset, or flash a bootloader that is built for the new one.</source>
        <translation>请使用开发板的偏移，或烧录为新偏移构建的引导程序。</translation>
    </message>
    <message>
        <source>A table at %1 would be written over the bootloader, which ends at %2.</source>
        <translation>位于 %1 的分区表会覆盖结束于 %2 的引导程序。</translation>
    </message>
    <message>
        <source>Give the table offset that the bootloader is built for.</source>
        <translation>请指定引导程序构建时所用的分区表偏移。</translation>
    </message>
    <message>
        <source>The bootloader reaches past %1, and no table follows it.</source>
        <translation>引导程序越过了 %1，且其后没有分区表。</translation>
    </message>
    <message>
        <source>The partition table is encrypted, so it cannot be read.</source>
        <translation>分区表已加密，无法读取。</translation>
    </message>
    <message>
        <source>The bytes at %1 are not a partition table.</source>
        <translation>%1 处的字节不是分区表。</translation>
    </message>
    <message>
        <source>The image does not match its checksum or its hash.</source>
        <translation>镜像与其校验和或哈希不符。</translation>
    </message>
    <message>
        <source>A partition table cannot be at %1.</source>
        <translation>分区表不能位于 %1。</translation>
    </message>
    <message>
        <source>Give a multiple of 0x1000 inside the flash.</source>
        <translation>请指定闪存之内 0x1000 的倍数。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read-only.</source>
        <translation>“%1”是只读的。</translation>
    </message>
    <message>
        <source>To change it anyway, use --ignore-readonly.</source>
        <translation>若仍要更改，请使用 --ignore-readonly。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; covers the bootloader or the table, without which nothing boots.</source>
        <translation>“%1”包含引导程序或分区表，缺少它们将无法启动。</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>The file has %1 bytes, but &apos;%2&apos; holds only %3.</source>
        <translation>文件有 %1 字节，但“%2”只能容纳 %3。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an app slot that the bootloader can select.</source>
        <translation>“%1”不是引导程序可以选择的应用槽位。</translation>
    </message>
    <message>
        <source>The table has no otadata partition to hold the choice.</source>
        <translation>分区表没有用于保存该选择的 otadata 分区。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds no app that can boot.</source>
        <translation>“%1”中没有可启动的应用。</translation>
    </message>
    <message>
        <source>The image needs %1 of flash, but the board has %2.</source>
        <translation>镜像需要 %1 闪存，但开发板只有 %2。</translation>
    </message>
    <message>
        <source>%1 holds neither a bootloader nor a partition table.</source>
        <translation>%1 中既没有引导程序也没有分区表。</translation>
    </message>
    <message>
        <source>The contents point outside their partition.</source>
        <translation>内容指向了其分区之外。</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>校验</translation>
    </message>
    <message>
        <source>The flash near %1 does not hold what was written.</source>
        <translation>%1 附近的闪存内容与写入的不一致。</translation>
    </message>
    <message>
        <source>Check the power supply and the flash size.</source>
        <translation>请检查电源和闪存大小。</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Writing the partition table</source>
        <translation>写入分区表</translation>
    </message>
    <message>
        <source>%1 is not an image of a whole flash.</source>
        <translation>%1 不是整个闪存的镜像。</translation>
    </message>
    <message>
        <source>This image starts at %1, so nothing can be written below that.</source>
        <translation>此镜像起始于 %1，无法写入更低的地址。</translation>
    </message>
    <message>
        <source>Another program has just changed %1, so it is left as it is.</source>
        <translation>另一个程序刚刚更改了 %1，因此保持不变。</translation>
    </message>
    <message>
        <source>The board no longer matches the plan, so nothing was written.</source>
        <translation>开发板已与计划不符，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>Make the plan again.</source>
        <translation>请重新生成计划。</translation>
    </message>
    <message>
        <source>Backing up</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Rollback of %1</source>
        <translation>回滚 %1</translation>
    </message>
    <message>
        <source>Nothing was written. Change the layout, or accept the loss with %1.</source>
        <translation>未写入任何内容。请修改布局，或用 %1 接受损失。</translation>
    </message>
    <message>
        <source>This board has no interrupted change to finish.</source>
        <translation>此开发板没有待完成的中断更改。</translation>
    </message>
    <message>
        <source>The resized partition at %1 has been written since, and the backup does not hold it.</source>
        <translation>位于 %1 的已调整大小的分区此后被写入过，而备份中没有它。</translation>
    </message>
    <message>
        <source>Apply the old table instead, which carries the newer data over.</source>
        <translation>请改为应用旧分区表，这会迁移较新的数据。</translation>
    </message>
    <message>
        <source>The app in &apos;%1&apos; boots now, but will not be chosen afterwards.</source>
        <translation>“%1”中的应用目前会启动，但之后不会被选中。</translation>
    </message>
    <message>
        <source>The app in &apos;%1&apos; boots now, and is lost.</source>
        <translation>“%1”中的应用目前会启动，它将丢失。</translation>
    </message>
    <message>
        <source>The board will not boot until an app is written to it.</source>
        <translation>在写入应用之前，开发板将无法启动。</translation>
    </message>
    <message>
        <source>The app in &apos;%1&apos; boots instead.</source>
        <translation>将改为启动“%1”中的应用。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; moves from %2 to %3, byte for byte.</source>
        <translation>“%1”从 %2 逐字节移到 %3。</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>它是空的。</translation>
    </message>
    <message>
        <source>Its bytes stay as they are.</source>
        <translation>其字节保持不变。</translation>
    </message>
    <message>
        <source>It holds data of no known format, which needs %1.</source>
        <translation>它含有格式未知的数据，需要 %1。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; changes from %2 at %3 to %4 at %5.</source>
        <translation>“%1”的大小从 %2 变为 %4，偏移从 %3 变为 %5。</translation>
    </message>
    <message>
        <source>The contents of &apos;%1&apos; are lost.</source>
        <translation>“%1”的内容将丢失。</translation>
    </message>
    <message>
        <source>Its app needs %1.</source>
        <translation>其应用需要 %1。</translation>
    </message>
    <message>
        <source>Its app stays whole.</source>
        <translation>其应用保持完整。</translation>
    </message>
    <message>
        <source>Its %1 is rebuilt with every key.</source>
        <translation>其 %1 将重建并保留所有键。</translation>
    </message>
    <message>
        <source>Its %1 is rebuilt with every file.</source>
        <translation>其 %1 将重建并保留所有文件。</translation>
    </message>
    <message>
        <source>The journal is damaged.</source>
        <translation>日志已损坏。</translation>
    </message>
    <message>
        <source>The journal was written by another version of ESParted.</source>
        <translation>日志由另一个版本的 ESParted 写入。</translation>
    </message>
    <message>
        <source>Use that version to finish or undo the change.</source>
        <translation>请使用该版本完成或撤销更改。</translation>
    </message>
    <message>
        <source>Cannot use the folder %1 for backups.</source>
        <translation>无法将文件夹 %1 用于备份。</translation>
    </message>
    <message>
        <source>There is no backup &apos;%1&apos;.</source>
        <translation>不存在备份“%1”。</translation>
    </message>
    <message>
        <source>Cannot delete %1: %2.</source>
        <translation>无法删除 %1：%2。</translation>
    </message>
    <message>
        <source>Another ESParted is working on %1.</source>
        <translation>另一个 ESParted 正在处理 %1。</translation>
    </message>
    <message>
        <source>Wait until it has finished.</source>
        <translation>请等待其完成。</translation>
    </message>
    <message>
        <source>The backup %1 is missing or damaged.</source>
        <translation>备份 %1 缺失或已损坏。</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 已存在。</translation>
    </message>
    <message>
        <source>Name a new folder.</source>
        <translation>请指定新的文件夹。</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>正在规划</translation>
    </message>
    <message>
        <source>&apos;%1&apos; stays as it is.</source>
        <translation>“%1”保持不变。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is added over the bytes that are at %2, which stay as they are.</source>
        <translation>“%1”将添加在 %2 处的现有字节之上，这些字节保持不变。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is created, empty, with %2 at %3.</source>
        <translation>将在 %3 创建空的“%1”，大小为 %2。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes over the %2 that is already at %3.</source>
        <translation>“%1”将接管已位于 %3 的 %2。</translation>
    </message>
    <message>
        <source>The row &apos;%1&apos; is removed; what it describes stays.</source>
        <translation>行“%1”将被移除；它所描述的内容保留。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is empty, and is removed.</source>
        <translation>“%1”为空，将被移除。</translation>
    </message>
    <message>
        <source>The contents of &apos;%1&apos; are lost: it is not in the new table.</source>
        <translation>“%1”的内容将丢失：它不在新分区表中。</translation>
    </message>
    <message>
        <source>The %1 at %2, outside the table, stays as it is.</source>
        <translation>分区表之外位于 %2 的 %1 保持不变。</translation>
    </message>
    <message>
        <source>Bytes of no known format between %1 and %2, outside the table, are lost.</source>
        <translation>分区表之外 %1 与 %2 之间格式未知的字节将丢失。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is written anew at %2, so that the same app boots.</source>
        <translation>“%1”将在 %2 重新写入，以便启动同一个应用。</translation>
    </message>
    <message>
        <source>Repartitioning: %1</source>
        <translation>重新分区：%1</translation>
    </message>
    <message>
        <source>A new partition table</source>
        <translation>新的分区表</translation>
    </message>
    <message>
        <source>The board&apos;s table has changed since it was read.</source>
        <translation>开发板的分区表自读取后已更改。</translation>
    </message>
    <message>
        <source>Load it again.</source>
        <translation>请重新载入。</translation>
    </message>
    <message>
        <source>The table has no partitions.</source>
        <translation>分区表中没有分区。</translation>
    </message>
    <message>
        <source>The chip looks for its recovery bootloader at %1 only.</source>
        <translation>芯片只会在 %1 查找其恢复用引导程序。</translation>
    </message>
    <message>
        <source>The flash is encrypted, and encrypted data cannot be moved.</source>
        <translation>闪存已加密，加密数据无法移动。</translation>
    </message>
    <message>
        <source>The table is signed, and its signature will not fit the new one.</source>
        <translation>分区表已签名，其签名不适用于新表。</translation>
    </message>
    <message>
        <source>The file changed on disk and was reloaded.</source>
        <translation>磁盘上的文件已更改，已重新载入。</translation>
    </message>
    <message>
        <source>Names that a CSV cannot hold were changed: %1</source>
        <translation>CSV 无法保存的名称已被更改：%1</translation>
    </message>
    <message>
        <source>Recover edits</source>
        <translation>恢复编辑</translation>
    </message>
    <message>
        <source>Take the project&apos;s changes</source>
        <translation>采用项目的更改</translation>
    </message>
    <message>
        <source>Automatic: it follows the partition before it. Type an address to pin it.</source>
        <translation>自动：紧随前一个分区。输入地址即可固定。</translation>
    </message>
    <message>
        <source>This follows from the settings.</source>
        <translation>此值由设置决定。</translation>
    </message>
    <message>
        <source>%1 bytes (%2)</source>
        <translation>%1 字节（%2）</translation>
    </message>
    <message>
        <source>Subtype</source>
        <translation>子类型</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Encrypted</source>
        <translation>加密</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>已用</translation>
    </message>
    <message>
        <source>Edit &apos;%1&apos;</source>
        <translation>编辑“%1”</translation>
    </message>
    <message>
        <source>The draft is damaged, or from a later version of ESParted.</source>
        <translation>草稿已损坏，或来自更新版本的 ESParted。</translation>
    </message>
    <message>
        <source>Unsaved edits cannot be protected from a crash. %1</source>
        <translation>无法保护未保存的编辑免受崩溃影响。%1</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>The clipboard does not hold partition rows.</source>
        <translation>剪贴板中没有分区行。</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>OTA app slot</source>
        <translation>OTA 应用槽位</translation>
    </message>
    <message>
        <source>Factory app</source>
        <translation>出厂应用</translation>
    </message>
    <message>
        <source>Settings (NVS)</source>
        <translation>设置（NVS）</translation>
    </message>
    <message>
        <source>OTA data</source>
        <translation>OTA 数据</translation>
    </message>
    <message>
        <source>Core dump</source>
        <translation>核心转储</translation>
    </message>
    <message>
        <source>NVS keys</source>
        <translation>NVS 密钥</translation>
    </message>
    <message>
        <source>Other data</source>
        <translation>其他数据</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a string or a number.</source>
        <translation>“%1”必须是字符串或数字。</translation>
    </message>
    <message>
        <source>The name holds an invisible character.</source>
        <translation>名称中含有不可见字符。</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8.</source>
        <translation>第 %1 行不是 UTF-8。</translation>
    </message>
    <message>
        <source>Save the file as UTF-8.</source>
        <translation>请将文件保存为 UTF-8。</translation>
    </message>
    <message>
        <source>There is no ota_%1. ESP-IDF counts the slots from ota_0 up to the first gap, so an update cannot select &apos;%2&apos;.</source>
        <translation>没有 ota_%1。ESP-IDF 从 ota_0 数到第一个空缺为止，因此更新无法选择“%2”。</translation>
    </message>
    <message>
        <source>Join the flags</source>
        <translation>合并标志</translation>
    </message>
    <message>
        <source>The text is longer than the limit of %1 lines.</source>
        <translation>文本超过了 %1 行的上限。</translation>
    </message>
    <message>
        <source>The chip is an %1, not an %2.</source>
        <translation>芯片是 %1，而不是 %2。</translation>
    </message>
    <message>
        <source>Serve the partition tools over MCP on the standard input and output.</source>
        <translation>通过标准输入输出以 MCP 提供分区工具。</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>正在处理</translation>
    </message>
    <message>
        <source>Unsaved edits from the last run were recovered.</source>
        <translation>已恢复上次运行时未保存的编辑。</translation>
    </message>
    <message>
        <source>An image&apos;s flash size is that of its file or of its bootloader&apos;s header, whichever is larger.</source>
        <translation>镜像的闪存大小取其文件大小与引导程序头中大小的较大者。</translation>
    </message>
    <message>
        <source>%1 is the open flash image.</source>
        <translation>%1 是当前打开的闪存镜像。</translation>
    </message>
    <message>
        <source>The data is safe in a backup. Connect again to finish the change (&apos;resume&apos;) or to undo it (&apos;rollback&apos;).</source>
        <translation>数据已安全备份。请重新连接，以完成更改（&apos;resume&apos;）或撤销更改（&apos;rollback&apos;）。</translation>
    </message>
    <message>
        <source>A board is known by its MAC; an image by its path, bootloader and apps. Any automatic backup can still be exported.</source>
        <translation>开发板按 MAC 识别；镜像按其路径、引导程序和应用识别。任何自动备份仍可导出。</translation>
    </message>
    <message>
        <source>It was empty, and now covers older bytes, which are not erased.</source>
        <translation>它原本为空，现在覆盖了未被擦除的旧字节。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; changes from %2 to %3.</source>
        <translation>“%1”从 %2 变为 %3。</translation>
    </message>
    <message>
        <source>Its %1 is not resized, because other bytes follow it, up to %2.</source>
        <translation>其 %1 不会调整大小，因为其后直到 %2 还有其他字节。</translation>
    </message>
    <message>
        <source>It is renamed from &apos;%1&apos;, which firmware may still look for.</source>
        <translation>它由“%1”重命名而来，固件可能仍会查找旧名称。</translation>
    </message>
    <message>
        <source>It becomes %1.</source>
        <translation>它将变为 %1。</translation>
    </message>
    <message>
        <source>Its flags change.</source>
        <translation>其标志将改变。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; keeps its place and contents.</source>
        <translation>“%1”的位置和内容保持不变。</translation>
    </message>
    <message>
        <source>The choice of app in &apos;%1&apos; is lost. To keep it, number the slots from ota_0 without gaps, and apply the whole layout.</source>
        <translation>“%1”中的应用选择将丢失。要保留它，请从 ota_0 起连续编号槽位，并应用整个布局。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no longer the app that boots.</source>
        <translation>“%1”将不再是启动的应用。</translation>
    </message>
    <message>
        <source>Firmware such as MicroPython looks for its files after the last partition, and would no longer find those at %1. Give them a partition at that address.</source>
        <translation>MicroPython 等固件会在最后一个分区之后查找文件，将无法再找到位于 %1 的文件。请在该地址为其添加分区。</translation>
    </message>
    <message>
        <source>Shrink another partition, or drag the border between two.</source>
        <translation>请缩小其他分区，或拖动两个分区之间的边界。</translation>
    </message>
    <message>
        <source>To change places, go past the middle of a neighbour.</source>
        <translation>要交换位置，请越过相邻分区的中点。</translation>
    </message>
    <message>
        <source>The firmware starts when you disconnect.</source>
        <translation>断开连接后固件即会启动。</translation>
    </message>
    <message>
        <source>The file system gets %1, since it also takes what the apps cannot use.</source>
        <translation>应用无法使用的空间已并入文件系统，其实际大小为 %1。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; boots next.</source>
        <translation>下次将启动“%1”。</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>应用更改(&amp;A)</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Save the Partition</source>
        <translation>保存分区</translation>
    </message>
    <message>
        <source>Write the Partition from a File</source>
        <translation>从文件写入分区</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>替换(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>擦除(&amp;E)</translation>
    </message>
    <message>
        <source>Back Up the Flash</source>
        <translation>备份闪存</translation>
    </message>
    <message>
        <source>R&amp;estore the Flash…</source>
        <translation>恢复闪存(&amp;E)…</translation>
    </message>
    <message>
        <source>Restore the Flash from a File</source>
        <translation>从文件恢复闪存</translation>
    </message>
    <message>
        <source>Check a Built App or Bootloader</source>
        <translation>检查已构建的应用或引导程序</translation>
    </message>
    <message>
        <source>Export the Binary Table</source>
        <translation>导出二进制分区表</translation>
    </message>
    <message>
        <source>Export the Map</source>
        <translation>导出闪存图</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>已导出到 %1。</translation>
    </message>
    <message>
        <source>Flash Map</source>
        <translation>闪存图</translation>
    </message>
    <message>
        <source>CSV Text</source>
        <translation>CSV 文本</translation>
    </message>
    <message>
        <source>Over-the-air (OTA) &amp;updates</source>
        <translation>OTA 升级(&amp;U)</translation>
    </message>
    <message>
        <source>C&amp;reate</source>
        <translation>创建(&amp;R)</translation>
    </message>
    <message>
        <source>Writing only the table does not carry them over. Use &apos;apply&apos; instead.</source>
        <translation>仅写入分区表不会迁移其内容。如需迁移，请改用“应用更改”（&apos;apply&apos;）。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; from %2 to %3</source>
        <translation>“%1”从 %2 变为 %3</translation>
    </message>
    <message>
        <source>The flash was full, so these became smaller: %1.</source>
        <translation>闪存已满，因此缩小了以下分区：%1。</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>有效</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>无效</translation>
    </message>
    <message>
        <source>Image version</source>
        <translation>镜像版本</translation>
    </message>
    <message>
        <source>Entry point not set</source>
        <translation>未设置入口点</translation>
    </message>
    <message>
        <source>Entry point</source>
        <translation>入口点</translation>
    </message>
    <message>
        <source>Flash freq</source>
        <translation>闪存频率</translation>
    </message>
    <message>
        <source>Flash mode</source>
        <translation>闪存模式</translation>
    </message>
    <message>
        <source>WP pin</source>
        <translation>WP 引脚</translation>
    </message>
    <message>
        <source>%1 (disabled)</source>
        <translation>%1（已禁用）</translation>
    </message>
    <message>
        <source>Flash pins drive settings</source>
        <translation>闪存引脚驱动强度</translation>
    </message>
    <message>
        <source>Chip ID</source>
        <translation>芯片 ID</translation>
    </message>
    <message>
        <source>Minimal chip revision: v%1, (legacy min_rev = %2)</source>
        <translation>最低芯片版本: v%1（旧式 min_rev = %2）</translation>
    </message>
    <message>
        <source>Maximal chip revision</source>
        <translation>最高芯片版本</translation>
    </message>
    <message>
        <source>Segment   Length   Load addr   File offs  Memory types</source>
        <translation>     段     长度    加载地址    文件偏移  内存类型</translation>
    </message>
    <message>
        <source>invalid - calculated %1</source>
        <translation>无效，计算值为 %1</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>校验和</translation>
    </message>
    <message>
        <source>Validation hash</source>
        <translation>校验哈希</translation>
    </message>
    <message>
        <source>Project name</source>
        <translation>项目名称</translation>
    </message>
    <message>
        <source>App version</source>
        <translation>应用版本</translation>
    </message>
    <message>
        <source>Compile time</source>
        <translation>编译时间</translation>
    </message>
    <message>
        <source>ELF file SHA256</source>
        <translation>ELF 文件的 SHA256</translation>
    </message>
    <message>
        <source>Minimal eFuse block revision</source>
        <translation>最低 eFuse 块版本</translation>
    </message>
    <message>
        <source>Maximal eFuse block revision</source>
        <translation>最高 eFuse 块版本</translation>
    </message>
    <message>
        <source>MMU page size</source>
        <translation>MMU 页大小</translation>
    </message>
    <message>
        <source>Secure version</source>
        <translation>安全版本</translation>
    </message>
    <message>
        <source>Bootloader version</source>
        <translation>引导程序版本</translation>
    </message>
    <message>
        <source>Scheme</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>not compared</source>
        <translation>未比较</translation>
    </message>
    <message>
        <source>matches</source>
        <translation>一致</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>不一致</translation>
    </message>
    <message>
        <source>Block %1: %2, CRC %3, image digest %4</source>
        <translation>块 %1: %2，CRC %3，镜像摘要%4</translation>
    </message>
    <message>
        <source>Block %1 key digest</source>
        <translation>块 %1 的密钥摘要</translation>
    </message>
    <message>
        <source>The signature itself was not verified.</source>
        <translation>未验证签名本身。</translation>
    </message>
    <message>
        <source>Signed length: %1 bytes</source>
        <translation>签名后长度: %1 字节</translation>
    </message>
    <message>
        <source>Image size: %1 bytes</source>
        <translation>镜像大小: %1 字节</translation>
    </message>
    <message>
        <source>Detected image type</source>
        <translation>检测到的镜像类型</translation>
    </message>
    <message>
        <source>%1 Image Header</source>
        <translation>%1 镜像头</translation>
    </message>
    <message>
        <source>%1 Extended Image Header</source>
        <translation>%1 扩展镜像头</translation>
    </message>
    <message>
        <source>Segments Information</source>
        <translation>段信息</translation>
    </message>
    <message>
        <source>%1 Image Footer</source>
        <translation>%1 镜像尾部</translation>
    </message>
    <message>
        <source>Application Information</source>
        <translation>应用信息</translation>
    </message>
    <message>
        <source>Bootloader Information</source>
        <translation>引导程序信息</translation>
    </message>
    <message>
        <source>This project uses a built-in table. To use your edits, save them as partitions.csv and add &apos;board_build.partitions = partitions.csv&apos; to platformio.ini.</source>
        <translation>此项目使用内置分区表。要使用您的修改，请将其保存为 partitions.csv，并在 platformio.ini 中添加 &apos;board_build.partitions = partitions.csv&apos;。</translation>
    </message>
    <message>
        <source>This project uses a built-in table. To use your edits, save them as partitions.csv beside the sketch.</source>
        <translation>此项目使用内置分区表。要使用您的修改，请将其保存为草图旁的 partitions.csv。</translation>
    </message>
    <message>
        <source>This project uses a built-in table. To use your edits, save them as partitions.csv and choose &apos;Custom partition table CSV&apos; in menuconfig.</source>
        <translation>此项目使用内置分区表。要使用您的修改，请将其保存为 partitions.csv，并在 menuconfig 中选择 &apos;Custom partition table CSV&apos;。</translation>
    </message>
    <message>
        <source>Dupl&amp;icate</source>
        <translation>创建副本(&amp;I)</translation>
    </message>
    <message>
        <source>Extract All…</source>
        <translation>全部提取…</translation>
    </message>
    <message>
        <source>The licence of Espressif&apos;s flasher stub:</source>
        <translation>乐鑫烧录 stub 的许可证：</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged.</source>
        <translation>“%1”已损坏。</translation>
    </message>
    <message>
        <source>%1 holds files, not keys.</source>
        <translation>%1 存放的是文件，而不是键。</translation>
    </message>
    <message>
        <source>These keys are escaped, which ESParted reads and nvs_partition_gen.py does not: %1. Those that only look like a formula to a spreadsheet stay as they are with --verbatim.</source>
        <translation>以下键已转义，ESParted 能读取，但 nvs_partition_gen.py 不能：%1。仅会被电子表格当作公式的内容，可用 --verbatim 保持原样。</translation>
    </message>
    <message>
        <source>Print NVS keys as the CSV of nvs_partition_gen.py.</source>
        <translation>以 nvs_partition_gen.py 的 CSV 格式输出 NVS 键。</translation>
    </message>
    <message>
        <source>With --csv: do not escape text that a spreadsheet would take for a formula.</source>
        <translation>与 --csv 同用：不转义会被电子表格当作公式的文本。</translation>
    </message>
    <message>
        <source>LittleFS and SPIFFS: the size of a block. Default: 4096.</source>
        <translation>LittleFS 和 SPIFFS：块大小。默认：4096。</translation>
    </message>
    <message>
        <source>LittleFS: name_max, 255 by default. SPIFFS: OBJ_NAME_LEN, 32 by default.</source>
        <translation>LittleFS：name_max，默认 255。SPIFFS：OBJ_NAME_LEN，默认 32。</translation>
    </message>
    <message>
        <source>SPIFFS: the bytes of metadata of a file. Default: 4.</source>
        <translation>SPIFFS：每个文件的元数据字节数。默认：4。</translation>
    </message>
    <message>
        <source>SPIFFS: the size of a page. Default: 256.</source>
        <translation>SPIFFS：页大小。默认：256。</translation>
    </message>
    <message>
        <source>SPIFFS: for firmware without SPIFFS_USE_MAGIC_LENGTH.</source>
        <translation>SPIFFS：用于未启用 SPIFFS_USE_MAGIC_LENGTH 的固件。</translation>
    </message>
    <message>
        <source>FAT: 4096 (default) or 512.</source>
        <translation>FAT：4096（默认）或 512。</translation>
    </message>
    <message>
        <source>FAT: the size of a cluster. Default: the smallest.</source>
        <translation>FAT：簇大小。默认：最小值。</translation>
    </message>
    <message>
        <source>FAT: 2 (default) or 1 copies of the table.</source>
        <translation>FAT：分配表的份数，2（默认）或 1。</translation>
    </message>
    <message>
        <source>FAT: for MicroPython, and for a read-only mount in ESP-IDF.</source>
        <translation>FAT：用于 MicroPython，以及 ESP-IDF 的只读挂载。</translation>
    </message>
    <message>
        <source>FAT with 512-byte sectors: wear levelling in performance mode, not safety mode.</source>
        <translation>扇区为 512 字节的 FAT：磨损均衡使用性能模式而非安全模式。</translation>
    </message>
    <message>
        <source>LittleFS: 2.0 (default) or 2.1. NVS: 2 (default) or 1.</source>
        <translation>LittleFS：2.0（默认）或 2.1。NVS：2（默认）或 1。</translation>
    </message>
    <message>
        <source>For a SPIFFS without data: OBJ_NAME_LEN. Default: 32.</source>
        <translation>用于没有数据的 SPIFFS：OBJ_NAME_LEN。默认：32。</translation>
    </message>
    <message>
        <source>--%1 is not a setting of %2.</source>
        <translation>--%1 不是 %2 的设置。</translation>
    </message>
    <message>
        <source>%1 is not a folder.</source>
        <translation>%1 不是文件夹。</translation>
    </message>
    <message>
        <source>The image would be written into the folder that it is made from.</source>
        <translation>镜像将被写入用于生成它的文件夹中。</translation>
    </message>
    <message>
        <source>%1: %2; %3 of %4 in use.</source>
        <translation>%1：%2；已用 %3，共 %4。</translation>
    </message>
    <message>
        <source>The size of the partition.</source>
        <translation>分区的大小。</translation>
    </message>
    <message>
        <source>Store the files&apos; times. Without it, the same files always give the same bytes.</source>
        <translation>保存文件的时间。不加此项时，相同的文件总是生成相同的字节。</translation>
    </message>
    <message>
        <source>Make a littlefs, spiffs or fat image from a folder, or an nvs image from a CSV.</source>
        <translation>从文件夹生成 littlefs、spiffs 或 fat 镜像，或从 CSV 生成 nvs 镜像。</translation>
    </message>
    <message>
        <source>Damaged in this %1 partition: %2.</source>
        <translation>此 %1 分区中已损坏的内容：%2。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a format of partition contents.</source>
        <translation>“%1”不是分区内容的格式。</translation>
    </message>
    <message>
        <source>Use littlefs, spiffs, fat or nvs.</source>
        <translation>请使用 littlefs、spiffs、fat 或 nvs。</translation>
    </message>
    <message>
        <source>The partition holds no &quot;%1&quot;.</source>
        <translation>分区中没有“%1”。</translation>
    </message>
    <message>
        <source>&apos;ls&apos; lists what it holds.</source>
        <translation>“ls”可列出其内容。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not empty.</source>
        <translation>“%1”不为空。</translation>
    </message>
    <message>
        <source>Add --recursive to remove it with all that it holds.</source>
        <translation>加上 --recursive 可连同其全部内容一起删除。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be stored.</source>
        <translation>无法存储“%1”。</translation>
    </message>
    <message>
        <source>%1 has no folders, so these empty ones are left out: %2.</source>
        <translation>%1 没有文件夹，因此略去以下空文件夹：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name a key.</source>
        <translation>“%1”不是键名。</translation>
    </message>
    <message>
        <source>Write it as NAMESPACE/KEY.</source>
        <translation>请写成 NAMESPACE/KEY。</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is new, so it needs a type.</source>
        <translation>键“%1”是新的，因此需要指定类型。</translation>
    </message>
    <message>
        <source>Add --type, such as --type string or --type u8.</source>
        <translation>请加上 --type，例如 --type string 或 --type u8。</translation>
    </message>
    <message>
        <source>The files keep their data and times, but not their other attributes.</source>
        <translation>文件保留数据和时间，但不保留其他属性。</translation>
    </message>
    <message>
        <source>Unlike FAT, %1 tells upper case from lower, so the firmware must ask for these in capitals: %2.</source>
        <translation>与 FAT 不同，%1 区分大小写，因此固件必须用大写名称访问以下内容：%2。</translation>
    </message>
    <message>
        <source>NVS holds keys, not files.</source>
        <translation>NVS 存放的是键，而不是文件。</translation>
    </message>
    <message>
        <source>The partition is nearly full, so the firmware may be unable to write to it.</source>
        <translation>分区几乎已满，固件可能无法再写入。</translation>
    </message>
    <message>
        <source>The partition holds no NVS, LittleFS, SPIFFS or FAT.</source>
        <translation>分区中没有 NVS、LittleFS、SPIFFS 或 FAT。</translation>
    </message>
    <message>
        <source>Only LittleFS, SPIFFS and FAT can be converted into one another.</source>
        <translation>只有 LittleFS、SPIFFS 和 FAT 可以相互转换。</translation>
    </message>
    <message>
        <source>Sector size</source>
        <translation>扇区大小</translation>
    </message>
    <message>
        <source>Number of FATs</source>
        <translation>FAT 份数</translation>
    </message>
    <message>
        <source>Cluster size</source>
        <translation>簇大小</translation>
    </message>
    <message>
        <source>%1, behind a master boot record</source>
        <translation>%1，位于主引导记录之后</translation>
    </message>
    <message>
        <source>This FAT has fewer than 128 sectors, so ESP-IDF 5.0 to 5.3 and the Arduino cores built on them take it for unformatted.</source>
        <translation>此 FAT 少于 128 个扇区，ESP-IDF 5.0 至 5.3 及基于它们的 Arduino 内核会将其视为未格式化。</translation>
    </message>
    <message>
        <source>The top folder of this FAT has room for %1 records, and its names need %2.</source>
        <translation>此 FAT 的根文件夹可容纳 %1 个目录项，而其中的名称需要 %2 个。</translation>
    </message>
    <message>
        <source>Put some files into a folder, or shorten their names.</source>
        <translation>请将部分文件放入文件夹，或缩短其名称。</translation>
    </message>
    <message>
        <source>A master boot record with several partitions is not supported.</source>
        <translation>不支持含多个分区的主引导记录。</translation>
    </message>
    <message>
        <source>In this FAT, &quot;%1&quot; is the short name of another file.</source>
        <translation>在此 FAT 中，“%1”是另一个文件的短名称。</translation>
    </message>
    <message>
        <source>A name in FAT has no control characters and none of these: %1</source>
        <translation>FAT 中的名称不能含控制字符或以下字符：%1</translation>
    </message>
    <message>
        <source>A name in FAT does not end in a dot or a space.</source>
        <translation>FAT 中的名称不能以点或空格结尾。</translation>
    </message>
    <message>
        <source>A name in FAT has at most 255 characters.</source>
        <translation>FAT 中的名称最多 255 个字符。</translation>
    </message>
    <message>
        <source>No part of a path may be empty, &quot;.&quot; or &quot;..&quot;.</source>
        <translation>路径的任何部分都不能为空、“.”或“..”。</translation>
    </message>
    <message>
        <source>Its name is not valid UTF-8.</source>
        <translation>其名称不是有效的 UTF-8。</translation>
    </message>
    <message>
        <source>%1 does not tell &quot;%2&quot; from &quot;%3&quot;.</source>
        <translation>%1 无法区分“%2”和“%3”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a folder.</source>
        <translation>“%1”是文件夹。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a file.</source>
        <translation>“%1”是文件。</translation>
    </message>
    <message>
        <source>Another file has the same path.</source>
        <translation>另一个文件的路径与之相同。</translation>
    </message>
    <message>
        <source>The LittleFS file system spans %1, but its partition has only %2.</source>
        <translation>LittleFS 文件系统占 %1，但其分区只有 %2。</translation>
    </message>
    <message>
        <source>A name in this LittleFS has at most %1 bytes.</source>
        <translation>此 LittleFS 中的名称最多 %1 字节。</translation>
    </message>
    <message>
        <source>LittleFS has the disk versions 2.0 and 2.1.</source>
        <translation>LittleFS 的磁盘版本有 2.0 和 2.1。</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>块大小</translation>
    </message>
    <message>
        <source>Name length</source>
        <translation>名称长度</translation>
    </message>
    <message>
        <source>This is not CSV text.</source>
        <translation>这不是 CSV 文本。</translation>
    </message>
    <message>
        <source>NVS takes a CSV with the columns key, type, encoding and value.</source>
        <translation>NVS 需要含 key、type、encoding 和 value 列的 CSV。</translation>
    </message>
    <message>
        <source>The CSV does not start with a header or a namespace.</source>
        <translation>CSV 未以表头或命名空间开头。</translation>
    </message>
    <message>
        <source>Text follows a closing quote.</source>
        <translation>右引号之后还有文本。</translation>
    </message>
    <message>
        <source>Within quotes, write a quote twice.</source>
        <translation>引号内的引号请写两次。</translation>
    </message>
    <message>
        <source>A quote is not closed.</source>
        <translation>有引号未闭合。</translation>
    </message>
    <message>
        <source>The row has more cells than the header.</source>
        <translation>该行的单元格多于表头。</translation>
    </message>
    <message>
        <source>Put a value that holds a separator in quotes.</source>
        <translation>含分隔符的值请加上引号。</translation>
    </message>
    <message>
        <source>The text is not UTF-8, and its code page cannot be told.</source>
        <translation>文本不是 UTF-8，且无法判断其代码页。</translation>
    </message>
    <message>
        <source>Save the file as CSV in UTF-8.</source>
        <translation>请将文件保存为 UTF-8 编码的 CSV。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a type of row.</source>
        <translation>“%1”不是行的类型。</translation>
    </message>
    <message>
        <source>Use one of these: %1.</source>
        <translation>请使用以下之一：%1。</translation>
    </message>
    <message>
        <source>A key comes before the first namespace.</source>
        <translation>有键位于第一个命名空间之前。</translation>
    </message>
    <message>
        <source>Put a row such as &apos;settings,namespace,,&apos; above it.</source>
        <translation>请在其上方加一行，如“settings,namespace,,”。</translation>
    </message>
    <message>
        <source>The row has no value.</source>
        <translation>该行没有值。</translation>
    </message>
    <message>
        <source>Line %1 gives &quot;%2&quot; another value.</source>
        <translation>第 %1 行为“%2”指定了另一个值。</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; has several types or an unknown one, which a CSV cannot hold.</source>
        <translation>键“%1”有多个类型或未知类型，CSV 无法表示。</translation>
    </message>
    <message>
        <source>List the keys without --csv, or set that key anew.</source>
        <translation>请不带 --csv 列出键，或重新设置该键。</translation>
    </message>
    <message>
        <source>An NVS of less than 12 KB must have the flag &apos;readonly&apos; in the partition table.</source>
        <translation>小于 12 KB 的 NVS 在分区表中必须带有“readonly”标志。</translation>
    </message>
    <message>
        <source>NVS has the versions 1 and 2.</source>
        <translation>NVS 的版本有 1 和 2。</translation>
    </message>
    <message>
        <source>NVS holds at most 254 namespaces.</source>
        <translation>NVS 最多容纳 254 个命名空间。</translation>
    </message>
    <message>
        <source>The value of &quot;%1&quot; has %2 bytes, and this NVS takes at most %3.</source>
        <translation>“%1”的值有 %2 字节，而此 NVS 最多接受 %3 字节。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a valid value.</source>
        <translation>“%1”不是有效的值。</translation>
    </message>
    <message>
        <source>Write a whole number from %1 to %2.</source>
        <translation>请写一个 %1 到 %2 之间的整数。</translation>
    </message>
    <message>
        <source>Write at most %1 bytes.</source>
        <translation>请最多写 %1 字节。</translation>
    </message>
    <message>
        <source>Write two hex digits for each byte.</source>
        <translation>每个字节请写两位十六进制数字。</translation>
    </message>
    <message>
        <source>Write it in Base64, with its padding.</source>
        <translation>请用带填充的 Base64 书写。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a type or encoding of NVS.</source>
        <translation>“%1”不是 NVS 的类型或编码。</translation>
    </message>
    <message>
        <source>NVS cannot hold the name &quot;%1&quot;.</source>
        <translation>NVS 无法存储名称“%1”。</translation>
    </message>
    <message>
        <source>Keys and namespaces have 1 to 15 bytes.</source>
        <translation>键和命名空间的长度为 1 到 15 字节。</translation>
    </message>
    <message>
        <source>Missing: %1.</source>
        <translation>还差 %1。</translation>
    </message>
    <message>
        <source>With these settings, a %1 partition has %2 to %3, in steps of 4 KB. It cannot have %4.</source>
        <translation>在这些设置下，%1 分区的大小为 %2 到 %3，以 4 KB 为步长，不能是 %4。</translation>
    </message>
    <message>
        <source>%1: %2 is not one of %3.</source>
        <translation>%1：%2 不是 %3 之一。</translation>
    </message>
    <message>
        <source>%1: %2 is not between %3 and %4.</source>
        <translation>%1：%2 不在 %3 到 %4 之间。</translation>
    </message>
    <message>
        <source>The link %1 leads out of the folder %2.</source>
        <translation>链接 %1 指向文件夹 %2 之外。</translation>
    </message>
    <message>
        <source>Remove the link, or put a copy in its place.</source>
        <translation>请删除该链接，或用副本替换它。</translation>
    </message>
    <message>
        <source>The link %1 leads to a folder that holds it.</source>
        <translation>链接 %1 指向包含它自身的文件夹。</translation>
    </message>
    <message>
        <source>%1 is neither a plain file nor a folder.</source>
        <translation>%1 既不是普通文件也不是文件夹。</translation>
    </message>
    <message>
        <source>%1 holds more than any flash does.</source>
        <translation>%1 的内容超出任何闪存的容量。</translation>
    </message>
    <message>
        <source>Metadata length</source>
        <translation>元数据长度</translation>
    </message>
    <message>
        <source>%1, in blocks of %2</source>
        <translation>%1，块大小 %2</translation>
    </message>
    <message>
        <source>ESP-IDF and Arduino for the ESP32 mount only a SPIFFS with blocks of 4 KB.</source>
        <translation>ESP-IDF 和 ESP32 版 Arduino 只能挂载块大小为 4 KB 的 SPIFFS。</translation>
    </message>
    <message>
        <source>In this SPIFFS, name and metadata have %1 bytes together, not %2.</source>
        <translation>在此 SPIFFS 中，名称和元数据共 %1 字节，而不是 %2。</translation>
    </message>
    <message>
        <source>This SPIFFS has no data that shows its settings, so names of %1 bytes and metadata of %2 are assumed. If the firmware has others, give --name-length and --meta-length.</source>
        <translation>此 SPIFFS 没有能表明其设置的数据，因此假定名称为 %1 字节、元数据为 %2 字节。如果固件的设置不同，请指定 --name-length 和 --meta-length。</translation>
    </message>
    <message>
        <source>A path in this SPIFFS has at most %1 bytes.</source>
        <translation>此 SPIFFS 中的路径最多 %1 字节。</translation>
    </message>
    <message>
        <source>Page size</source>
        <translation>页大小</translation>
    </message>
    <message>
        <source>Print the plan, and write nothing.</source>
        <translation>打印计划，不写入任何内容。</translation>
    </message>
    <message>
        <source>The contents of the partition OLD go to NEW. May be repeated.</source>
        <translation>将分区 OLD 的内容移到 NEW。可重复使用。</translation>
    </message>
    <message>
        <source>Set the flash size in the bootloader&apos;s header.</source>
        <translation>设置引导加载程序头部中的 Flash 大小。</translation>
    </message>
    <message>
        <source>Keep no backup. The change cannot be undone then.</source>
        <translation>不保留备份。此更改将无法撤销。</translation>
    </message>
    <message>
        <source>--move takes OLD=NEW, not &apos;%1&apos;.</source>
        <translation>--move 需要 OLD=NEW，而不是“%1”。</translation>
    </message>
    <message>
        <source>Nothing differs, so nothing is written.</source>
        <translation>没有差异，因此不写入任何内容。</translation>
    </message>
    <message>
        <source>Undone and verified: %1.</source>
        <translation>已撤销并校验：%1。</translation>
    </message>
    <message>
        <source>Take back the last change of any kind; again, the one before.</source>
        <translation>撤销最近一次任意类型的更改；再次执行则撤销更早的一次。</translation>
    </message>
    <message>
        <source>Take back the last change of layout.</source>
        <translation>撤销最近一次布局更改。</translation>
    </message>
    <message>
        <source>Finish an interrupted change.</source>
        <translation>完成被中断的更改。</translation>
    </message>
    <message>
        <source>Replace the table and all else on %1 with %2?</source>
        <translation>用 %2 替换 %1 上的分区表及其他所有内容？</translation>
    </message>
    <message>
        <source>Leave out the table&apos;s MD5 record.</source>
        <translation>省略分区表的 MD5 记录。</translation>
    </message>
    <message>
        <source>&amp;Roll Back the Last Layout…</source>
        <translation>回滚上一次布局(&amp;R)…</translation>
    </message>
    <message>
        <source>A change to this board was interrupted, and is half written.</source>
        <translation>对此开发板的更改被中断，只写入了一部分。</translation>
    </message>
    <message>
        <source>Take back the change of %1?</source>
        <translation>撤销 %1 的更改？</translation>
    </message>
    <message>
        <source>&amp;Take It Back</source>
        <translation>撤销(&amp;T)</translation>
    </message>
    <message>
        <source>Taken back and verified.</source>
        <translation>已撤销并校验。</translation>
    </message>
    <message>
        <source>Finish it with &apos;resume&apos;, or take it back with &apos;undo&apos;.</source>
        <translation>请用“resume”完成，或用“undo”撤销。</translation>
    </message>
    <message>
        <source>This change was not backed up, and cannot be undone.</source>
        <translation>此更改未备份，无法撤销。</translation>
    </message>
    <message>
        <source>The board&apos;s table is no longer the one that its last change (%1) was made for.</source>
        <translation>开发板的分区表已不是其最近一次更改（%1）所针对的分区表。</translation>
    </message>
    <message>
        <source>&apos;backups export %1 DIR&apos; saves what that change replaced.</source>
        <translation>“backups export %1 DIR”可保存该更改所替换的内容。</translation>
    </message>
    <message>
        <source>If its firmware has written since the cut, &apos;undo&apos; can still take the change back.</source>
        <translation>如果中断后固件写入过数据，仍可用“undo”撤销该更改。</translation>
    </message>
    <message>
        <source>This board has no change to undo.</source>
        <translation>此开发板没有可撤销的更改。</translation>
    </message>
    <message>
        <source>The %1 after the table, at %2, is newer than the change, and has no room after the old table.</source>
        <translation>位于分区表之后 %2 处的 %1 比该更改更新，而旧分区表之后没有空间容纳它。</translation>
    </message>
    <message>
        <source>Apply the old table instead, which names what would be lost.</source>
        <translation>请改为应用旧分区表，届时会列出将丢失的内容。</translation>
    </message>
    <message>
        <source>The change of %1 is finished: %2.</source>
        <translation>将完成 %1 的更改：%2。</translation>
    </message>
    <message>
        <source>The change of %1 is taken back: %2.</source>
        <translation>将撤销 %1 的更改：%2。</translation>
    </message>
    <message>
        <source>Undo of %1</source>
        <translation>撤销 %1</translation>
    </message>
    <message>
        <source>The data is safe in a backup. Connect again to finish the change (&apos;resume&apos;) or to take it back (&apos;undo&apos;).</source>
        <translation>数据已安全保存在备份中。请重新连接，以完成更改（“resume”）或撤销更改（“undo”）。</translation>
    </message>
    <message>
        <source>The app in &apos;%1&apos; could not boot so far, and is the one that is chosen.</source>
        <translation>“%1”中的应用此前无法启动，而它正是被选中的应用。</translation>
    </message>
    <message>
        <source>%1 of data behind the app in &apos;%2&apos; does not fit, and is left out. It may be the rest of an older app, or data that this one uses. Keeping it needs %3.</source>
        <translation>“%2”中应用之后有 %1 数据放不下，将被舍弃。它可能是旧应用的残留，也可能是此应用使用的数据。保留它需要 %3。</translation>
    </message>
    <message>
        <source>Its app, which was longer than the slot, now fits whole.</source>
        <translation>其应用原先比槽位更长，现在可以完整容纳。</translation>
    </message>
    <message>
        <source>It holds only the end of the app before it, and is empty afterwards.</source>
        <translation>它只包含前一个应用的末尾，之后将为空。</translation>
    </message>
    <message>
        <source>An app had overwritten the first %1 of &apos;%2&apos;, so what is left there may not be usable.</source>
        <translation>某个应用覆盖了“%2”的前 %1，因此其余内容可能无法使用。</translation>
    </message>
    <message>
        <source>%1 of &apos;%2&apos; holds other bytes than NVS pages. The firmware would erase them in time, and they are left out.</source>
        <translation>“%2”中有 %1 不是 NVS 页。固件迟早会擦除它们，因此将其舍弃。</translation>
    </message>
    <message>
        <source>Its %1 never filled it, and keeps its own size of %2.</source>
        <translation>其 %1 从未占满该分区，将保持自身的大小 %2。</translation>
    </message>
    <message>
        <source>The %1 in &apos;%2&apos; had a size of its own, %3. Firmware that states that size will not mount the smaller one.</source>
        <translation>“%2”中的 %1 有自己的大小 %3。指定该大小的固件将无法挂载缩小后的文件系统。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds %2, though its subtype names no file system. Only its files are carried over.</source>
        <translation>“%1”包含 %2，但其子类型不是文件系统。只会迁移其中的文件。</translation>
    </message>
    <message>
        <source>Other data may have been written over its %1, which is therefore not resized.</source>
        <translation>其 %1 可能已被其他数据覆盖，因此不调整大小。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds the remains of %2 under other data. They are not resized.</source>
        <translation>“%1”中其他数据之下有 %2 的残留。不会调整其大小。</translation>
    </message>
    <message>
        <source>Its bytes are copied as far as they fit, but the firmware may not mount them.</source>
        <translation>会尽量复制其字节，但固件可能无法挂载。</translation>
    </message>
    <message>
        <source>The flash has only %1, not %2.</source>
        <translation>Flash 只有 %1，而不是 %2。</translation>
    </message>
    <message>
        <source>There is no bootloader whose flash size could be set.</source>
        <translation>没有可设置 Flash 大小的引导加载程序。</translation>
    </message>
    <message>
        <source>The bootloader is signed, and a new header would break its signature.</source>
        <translation>引导加载程序已签名，修改头部会破坏其签名。</translation>
    </message>
    <message>
        <source>Build it for %1 of flash, and sign it again.</source>
        <translation>请按 %1 Flash 重新构建并签名。</translation>
    </message>
    <message>
        <source>The bootloader does not match its checksum or its hash.</source>
        <translation>引导加载程序与其校验和或哈希不符。</translation>
    </message>
    <message>
        <source>Flash a sound one that is built for %1.</source>
        <translation>请烧录一个按 %1 构建的完好版本。</translation>
    </message>
    <message>
        <source>The bootloader&apos;s header is set to %1 of flash.</source>
        <translation>引导加载程序头部将设为 %1 Flash。</translation>
    </message>
    <message>
        <source>Setting the flash size to %1</source>
        <translation>将 Flash 大小设为 %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is empty, and makes way for &apos;%2&apos;.</source>
        <translation>“%1”为空，让位给“%2”。</translation>
    </message>
    <message>
        <source>The contents of &apos;%1&apos; are lost: those of &apos;%2&apos; take their place.</source>
        <translation>“%1”的内容将丢失：“%2”的内容会取而代之。</translation>
    </message>
    <message>
        <source>To give them a new partition, use --move %1=NAME.</source>
        <translation>要将其放入新分区，请使用 --move %1=NAME。</translation>
    </message>
    <message>
        <source>The app in &apos;%1&apos; is longer than its slot, and loses its end. It needs %2.</source>
        <translation>“%1”中的应用比其槽位更长，将丢失末尾部分。它需要 %2。</translation>
    </message>
    <message>
        <source>The choice of app in &apos;%1&apos; is no longer needed.</source>
        <translation>不再需要“%1”中的应用选择。</translation>
    </message>
    <message>
        <source>The table loses its MD5 record. Firmware that is built to check it will find no partitions.</source>
        <translation>分区表将失去 MD5 记录。会检查该记录的固件将找不到任何分区。</translation>
    </message>
    <message>
        <source>An app can go only to an app slot, otadata to otadata, and data to data.</source>
        <translation>应用只能移到应用槽位，otadata 只能移到 otadata，数据只能移到数据分区。</translation>
    </message>
    <message>
        <source>--move %1: there is no partition &apos;%2&apos;.</source>
        <translation>--move %1：没有分区“%2”。</translation>
    </message>
    <message>
        <source>The file is a merged image, with a bootloader and a table, and would not boot from the app slot &apos;%1&apos;.</source>
        <translation>该文件是包含引导加载程序和分区表的合并镜像，无法从应用槽位“%1”启动。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is erased.</source>
        <translation>将擦除“%1”。</translation>
    </message>
    <message>
        <source>What &apos;%1&apos; holds is replaced by %2 bytes.</source>
        <translation>“%1”的内容将被替换为 %2 字节。</translation>
    </message>
    <message>
        <source>Erasing %1</source>
        <translation>擦除 %1</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>写入 %1</translation>
    </message>
    <message>
        <source>Selecting %1 to boot</source>
        <translation>选择从 %1 启动</translation>
    </message>
    <message>
        <source>The flash from %1 to %2 is replaced by %3.</source>
        <translation>从 %1 到 %2 的 Flash 将被替换为 %3。</translation>
    </message>
    <message>
        <source>Restoring %1</source>
        <translation>恢复 %1</translation>
    </message>
    <message>
        <source>It takes over from &apos;%1&apos;.</source>
        <translation>它将接替“%1”。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; becomes %2, but holds %3, which is not converted. Firmware that goes by the subtype may format it.</source>
        <translation>“%1”将变为 %2，但其中的 %3 不会被转换。依据子类型的固件可能会将其格式化。</translation>
    </message>
    <message>
        <source>Only data can come from outside the table or go there, and each place takes one.</source>
        <translation>只有数据可以移入或移出分区表之外的区域，且每个位置只能接收一项。</translation>
    </message>
    <message>
        <source>MicroPython mounts the row named &apos;vfs&apos;, or else the flash after the table. It will not find its files at %1.</source>
        <translation>MicroPython 会挂载名为“vfs”的行，否则挂载分区表之后的 Flash。它将找不到位于 %1 的文件。</translation>
    </message>
    <message>
        <source>The contents of &apos;%1&apos; go to the %2 after the table, at %3.</source>
        <translation>“%1”的内容将移到分区表之后 %3 处的 %2 空间。</translation>
    </message>
    <message>
        <source>The %1 at %2, outside the table, is lost.</source>
        <translation>分区表之外位于 %2 的 %1 将丢失。</translation>
    </message>
    <message>
        <source>The %1 after the table follows its end, from %2 to %3, and has %4.</source>
        <translation>分区表之后的 %1 随其末尾从 %2 移到 %3，大小为 %4。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes over the %2 at %3, which moves to %4.</source>
        <translation>“%1”接管位于 %3 的 %2，后者将移到 %4。</translation>
    </message>
    <message>
        <source>A bootloader cannot be set to %1 of flash.</source>
        <translation>引导加载程序无法设为 %1 Flash。</translation>
    </message>
    <message>
        <source>Give 1MB, 2MB, 4MB and so on, up to 128MB.</source>
        <translation>请指定 1MB、2MB、4MB 等，最大 128MB。</translation>
    </message>
    <message>
        <source>Log the link to this file, for a bug report. Flash contents are left out.</source>
        <translation>将连接过程记录到此文件，用于报告问题。不含闪存内容。</translation>
    </message>
    <message>
        <source>A flash image does not boot.</source>
        <translation>闪存镜像不会启动。</translation>
    </message>
    <message>
        <source>The board has been restarted. Listening to it.</source>
        <translation>开发板已重启。正在监听其输出。</translation>
    </message>
    <message>
        <source>The board has not been restarted. Reset it now. Listening to it.</source>
        <translation>开发板尚未重启。请现在复位。正在监听其输出。</translation>
    </message>
    <message>
        <source>Listen after the restart, and fail if the firmware does not come up.</source>
        <translation>重启后监听输出，若固件未能启动则报告失败。</translation>
    </message>
    <message>
        <source>The change was written. &apos;undo&apos; takes it back, unless it was made without a backup.</source>
        <translation>更改已写入。除非更改时未备份，否则可用“undo”撤销。</translation>
    </message>
    <message>
        <source>This command changed nothing. &apos;undo&apos; takes back the last change that did.</source>
        <translation>此命令未做任何更改。“undo”会撤销最近一次更改。</translation>
    </message>
    <message>
        <source>The firmware does not come up.</source>
        <translation>固件未能启动。</translation>
    </message>
    <message>
        <source>Whether the firmware starts is unknown.</source>
        <translation>无法确定固件是否启动。</translation>
    </message>
    <message>
        <source>The firmware in &apos;%1&apos; has started.</source>
        <translation>“%1”中的固件已启动。</translation>
    </message>
    <message>
        <source>The firmware has started.</source>
        <translation>固件已启动。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a regular expression: %2.</source>
        <translation>“%1”不是正则表达式：%2。</translation>
    </message>
    <message>
        <source>Put a backslash before brackets and other signs that are meant as they stand.</source>
        <translation>请在按字面匹配的括号和其他符号前加反斜杠。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number of seconds. Write it like 10 or 0.5.</source>
        <translation>“%1”不是秒数。请写成 10 或 0.5 这样的形式。</translation>
    </message>
    <message>
        <source>Listening on %1. Ctrl+C ends it.</source>
        <translation>正在监听 %1。按 Ctrl+C 结束。</translation>
    </message>
    <message>
        <source>%1 is gone. Waiting for it to come back.</source>
        <translation>%1 已断开。正在等待其恢复。</translation>
    </message>
    <message>
        <source>The board did not print &apos;%1&apos; in time.</source>
        <translation>开发板未在限定时间内输出“%1”。</translation>
    </message>
    <message>
        <source>The firmware&apos;s baud rate (default 115200).</source>
        <translation>固件的波特率（默认 115200）。</translation>
    </message>
    <message>
        <source>End when a line matches this regular expression.</source>
        <translation>当某行匹配此正则表达式时结束。</translation>
    </message>
    <message>
        <source>End after this time. With --until, that is a failure.</source>
        <translation>在此时间后结束。与 --until 同用时视为失败。</translation>
    </message>
    <message>
        <source>Restart the board first.</source>
        <translation>先重启开发板。</translation>
    </message>
    <message>
        <source>What ends each line that is sent: crlf (the default), cr or lf.</source>
        <translation>发送的每行以何结尾：crlf（默认）、cr 或 lf。</translation>
    </message>
    <message>
        <source>Leave out the log&apos;s colours.</source>
        <translation>不显示日志颜色。</translation>
    </message>
    <message>
        <source>Show the firmware&apos;s console, and send it what is typed.</source>
        <translation>显示固件的控制台，并将输入发送给它。</translation>
    </message>
    <message>
        <source>The chip came back in download mode. Release BOOT, and reset it.</source>
        <translation>芯片又进入了下载模式。请松开 BOOT 键并复位。</translation>
    </message>
    <message>
        <source>The app began to run, but was not watched for long enough.</source>
        <translation>应用已开始运行，但观察时间不够长。</translation>
    </message>
    <message>
        <source>The bootloader loaded the app, which then printed nothing readable.</source>
        <translation>引导加载程序已加载应用，但应用随后没有可读的输出。</translation>
    </message>
    <message>
        <source>The chip began to boot, but no app was heard.</source>
        <translation>芯片已开始启动，但未收到应用的输出。</translation>
    </message>
    <message>
        <source>The board printed something, but no boot log.</source>
        <translation>开发板有输出，但没有启动日志。</translation>
    </message>
    <message>
        <source>The board printed nothing.</source>
        <translation>开发板没有任何输出。</translation>
    </message>
    <message>
        <source>The app ran, and put the chip into deep sleep.</source>
        <translation>应用已运行，并让芯片进入了深度睡眠。</translation>
    </message>
    <message>
        <source>The chip restarts again and again, and does not say why.</source>
        <translation>芯片反复重启，且未给出原因。</translation>
    </message>
    <message>
        <source>It was watched for %1 seconds.</source>
        <translation>已观察 %1 秒。</translation>
    </message>
    <message>
        <source>Before that, the chip restarted by itself.</source>
        <translation>在此之前，芯片曾自行重启。</translation>
    </message>
    <message>
        <source>The ROM finds no bootloader (&quot;invalid header&quot;). It is missing, at the wrong offset for this chip, or the flash cannot be read.</source>
        <translation>ROM 找不到引导加载程序（“invalid header”）。它可能缺失、所在偏移不适用于此芯片，或闪存无法读取。</translation>
    </message>
    <message>
        <source>The ROM refuses the bootloader, whose checksum is wrong. Write it again.</source>
        <translation>引导加载程序的校验和有误，被 ROM 拒绝。请重新写入。</translation>
    </message>
    <message>
        <source>The partition table ends past the flash size in the bootloader&apos;s header. Make the table smaller, or raise that size.</source>
        <translation>分区表的末尾超出了引导加载程序头部中的闪存大小。请缩小分区表，或增大该大小。</translation>
    </message>
    <message>
        <source>The bootloader refuses the partition table. It is damaged, at another offset, or has an MD5 record that an old bootloader does not know.</source>
        <translation>引导加载程序拒绝了分区表。它可能已损坏、位于其他偏移，或带有旧版引导加载程序不认识的 MD5 记录。</translation>
    </message>
    <message>
        <source>The bootloader finds no bootable app. The table has no app slot, or each slot is empty, damaged or built for another chip.</source>
        <translation>引导加载程序找不到可启动的应用。分区表中没有应用槽位，或每个槽位都为空、已损坏或为其他芯片构建。</translation>
    </message>
    <message>
        <source>The firmware was built for a larger flash than this board has.</source>
        <translation>该固件是为比此开发板更大的闪存构建的。</translation>
    </message>
    <message>
        <source>The supply voltage dropped (brown-out). Use a shorter cable, another USB port or a stronger supply.</source>
        <translation>供电电压跌落（欠压）。请改用更短的线缆、其他 USB 接口或更强的电源。</translation>
    </message>
    <message>
        <source>The firmware crashes. The lines before the crash may say why.</source>
        <translation>固件崩溃。崩溃前的几行可能说明了原因。</translation>
    </message>
    <message>
        <source>Join its group with &apos;sudo usermod -aG %1 $USER&apos;, then log out and in again.</source>
        <translation>请用“sudo usermod -aG %1 $USER”加入其所属的组，然后注销并重新登录。</translation>
    </message>
    <message>
        <source>Ask an administrator to let you read and write it.</source>
        <translation>请让管理员授予您对它的读写权限。</translation>
    </message>
    <message>
        <source>Close %1, which has it open.</source>
        <translation>请关闭正在占用它的 %1。</translation>
    </message>
    <message>
        <source>&apos;sudo lsof %1&apos; names it.</source>
        <translation>可用“sudo lsof %1”查出该程序。</translation>
    </message>
    <message>
        <source>No automatic reset is known to work here, so the connection stays at %1 baud. Choose a baud rate to go faster.</source>
        <translation>未能确认自动复位可用，因此连接保持在 %1 波特。如需更快，请指定波特率。</translation>
    </message>
    <message>
        <source>That takes the flasher stub, on an ESP32-S3, S31, C5, C61 or P4.</source>
        <translation>这需要在 ESP32-S3、S31、C5、C61 或 P4 上使用烧录 stub。</translation>
    </message>
    <message>
        <source>There is no answer on %1, and the port is busy with another program.</source>
        <translation>%1 上没有应答，且该端口正被其他程序占用。</translation>
    </message>
    <message>
        <source>The chip on %1 is in the wrong boot mode (%2): it starts its firmware instead of download mode, and gives no answer.</source>
        <translation>%1 上的芯片启动模式不对（%2）：它启动了固件而非下载模式，因此没有应答。</translation>
    </message>
    <message>
        <source>There is no answer from a chip on %1, only silence.</source>
        <translation>%1 上没有芯片应答，也未收到任何数据。</translation>
    </message>
    <message>
        <source>Check that it is the right port, that the board has power, and that TX and RX are crossed.</source>
        <translation>请检查端口是否正确、开发板是否通电，以及 TX 与 RX 是否交叉连接。</translation>
    </message>
    <message>
        <source>Firmware is talking on %1, but the chip was not reset, and gives no answer.</source>
        <translation>%1 上有固件在输出，但芯片未被复位，因此没有应答。</translation>
    </message>
    <message>
        <source>There is no answer from a chip on %1, only noise.</source>
        <translation>%1 上没有芯片应答，只收到乱码。</translation>
    </message>
    <message>
        <source>Firmware may be talking at another baud rate, or the cable, the ground wire or the power may be poor.</source>
        <translation>可能是固件在以其他波特率输出，也可能是线缆、地线或供电不良。</translation>
    </message>
    <message>
        <source>The flasher stub cannot see the flash.</source>
        <translation>烧录 stub 无法识别闪存。</translation>
    </message>
    <message>
        <source>The flasher stub cannot see the flash, so the slower ROM loader is tried.</source>
        <translation>烧录 stub 无法识别闪存，改为尝试较慢的 ROM 加载程序。</translation>
    </message>
    <message>
        <source>cannot start</source>
        <translation>无法启动</translation>
    </message>
    <message>
        <source>Starts:</source>
        <translation>启动：</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>依据</translation>
    </message>
    <message>
        <source>With this table, the bootloader chooses &apos;%1&apos;.</source>
        <translation>使用此分区表时，引导程序会选择“%1”。</translation>
    </message>
    <message>
        <source>Nothing was written. Save the table with --output FILE, check it, and run &apos;%1&apos;.</source>
        <translation>未写入任何内容。请用 --output FILE 保存分区表，检查后运行 &apos;%1&apos;。</translation>
    </message>
    <message>
        <source>Nothing was written to the board. Check the table, and run &apos;%1&apos;.</source>
        <translation>未向开发板写入任何内容。请检查分区表，然后运行 &apos;%1&apos;。</translation>
    </message>
    <message>
        <source>Also check the checksums and the file systems. This reads every app.</source>
        <translation>同时检查校验和与文件系统。这会读取每个应用。</translation>
    </message>
    <message>
        <source>Verify, without reading what this .bin or build folder holds. May be repeated.</source>
        <translation>进行校验，但不读取此 .bin 或构建文件夹中已有的内容。可重复。</translation>
    </message>
    <message>
        <source>Show a board&apos;s chip, table and apps, and why it does not boot.</source>
        <translation>显示开发板的芯片、分区表和应用，以及它无法启动的原因。</translation>
    </message>
    <message>
        <source>Propose a table for a board that has lost its own.</source>
        <translation>为丢失分区表的开发板提出一个分区表。</translation>
    </message>
    <message>
        <source>The board does not boot; &apos;analyze&apos; says why.</source>
        <translation>开发板无法启动；&apos;analyze&apos; 会说明原因。</translation>
    </message>
    <message>
        <source>It holds a merged image, with its own bootloader and table.</source>
        <translation>其中是一个合并镜像，带有自己的引导程序和分区表。</translation>
    </message>
    <message>
        <source>The length of a segment is no multiple of 4.</source>
        <translation>某个段的长度不是 4 的倍数。</translation>
    </message>
    <message>
        <source>The bootloader refuses a slot of more than 16 MB.</source>
        <translation>引导程序拒绝大于 16 MB 的槽位。</translation>
    </message>
    <message>
        <source>The image cannot be mapped into memory from %1.</source>
        <translation>镜像无法从 %1 映射到内存。</translation>
    </message>
    <message>
        <source>The image has no app description, which the bootloader of ESP-IDF %1 needs.</source>
        <translation>镜像没有应用描述，而 ESP-IDF %1 的引导程序需要它。</translation>
    </message>
    <message>
        <source>Secure boot is on, and the image is not signed.</source>
        <translation>安全启动已开启，但镜像未签名。</translation>
    </message>
    <message>
        <source>The image is %1 long, but its slot has only %2.</source>
        <translation>镜像长 %1，但其槽位只有 %2。</translation>
    </message>
    <message>
        <source>It holds a bootloader.</source>
        <translation>其中是一个引导程序。</translation>
    </message>
    <message>
        <source>Checking &apos;%1&apos;</source>
        <translation>正在检查“%1”</translation>
    </message>
    <message>
        <source>starts and fails</source>
        <translation>启动后失败</translation>
    </message>
    <message>
        <source>selected</source>
        <translation>已选中</translation>
    </message>
    <message>
        <source>Use firmware that is built for %1 of flash.</source>
        <translation>请使用为 %1 闪存构建的固件。</translation>
    </message>
    <message>
        <source>Build and sign the bootloader for %1 of flash.</source>
        <translation>请为 %1 闪存构建并签名引导程序。</translation>
    </message>
    <message>
        <source>Set the size in the header: run &apos;analyze --output table.csv&apos;, then &apos;apply table.csv --set-flash-size %1&apos;.</source>
        <translation>请设置头部中的大小：先运行 &apos;analyze --output table.csv&apos;，再运行 &apos;apply table.csv --set-flash-size %1&apos;。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; ends at %2, but the bootloader&apos;s header says that the flash has %3, so it rejects the table.</source>
        <translation>“%1”结束于 %2，但引导程序的头部声明闪存为 %3，因此它会拒绝分区表。</translation>
    </message>
    <message>
        <source>Write the app&apos;s own .bin at %1.</source>
        <translation>请将应用自身的 .bin 写到 %1。</translation>
    </message>
    <message>
        <source>A merged image belongs at the start of the flash.</source>
        <translation>合并镜像应写在闪存的开头。</translation>
    </message>
    <message>
        <source>Write an app that is built for the %1.</source>
        <translation>请写入为 %1 构建的应用。</translation>
    </message>
    <message>
        <source>Build it for this revision.</source>
        <translation>请为此芯片版本构建。</translation>
    </message>
    <message>
        <source>Write the app again.</source>
        <translation>请重新写入应用。</translation>
    </message>
    <message>
        <source>Use a table with a larger slot, and write the app again.</source>
        <translation>请使用槽位更大的分区表，并重新写入应用。</translation>
    </message>
    <message>
        <source>Start the slot at a multiple of 64 KB.</source>
        <translation>请让槽位从 64 KB 的倍数处开始。</translation>
    </message>
    <message>
        <source>Make the slot smaller.</source>
        <translation>请缩小槽位。</translation>
    </message>
    <message>
        <source>Build the app with one; in Rust, that is esp_app_desc!().</source>
        <translation>请在构建应用时加入描述；在 Rust 中是 esp_app_desc!()。</translation>
    </message>
    <message>
        <source>Sign it with the board&apos;s key.</source>
        <translation>请用开发板的密钥签名。</translation>
    </message>
    <message>
        <source>The bootloader stops at an otadata of less than 8 KB.</source>
        <translation>otadata 小于 8 KB 时引导程序会停止。</translation>
    </message>
    <message>
        <source>Give &apos;%1&apos; 8 KB.</source>
        <translation>请给“%1”分配 8 KB。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot start.</source>
        <translation>“%1”无法启动。</translation>
    </message>
    <message>
        <source>The next update replaces it.</source>
        <translation>下次更新会替换它。</translation>
    </message>
    <message>
        <source>Apply a table that gives it %1; the app is kept.</source>
        <translation>请应用一个给它 %1 的分区表；应用会被保留。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is selected but holds no app that can start, so the bootloader falls back to &apos;%2&apos;.</source>
        <translation>已选中“%1”，但其中没有可启动的应用，因此引导程序回退到“%2”。</translation>
    </message>
    <message>
        <source>To stay with it, run &apos;boot-slot %1&apos;.</source>
        <translation>若要继续使用它，请运行 &apos;boot-slot %1&apos;。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is damaged and selects no slot, so the bootloader takes &apos;%2&apos;.</source>
        <translation>“%1”已损坏，未选择任何槽位，因此引导程序使用“%2”。</translation>
    </message>
    <message>
        <source>Select a slot with &apos;boot-slot&apos;.</source>
        <translation>请用 &apos;boot-slot&apos; 选择一个槽位。</translation>
    </message>
    <message>
        <source>The update in &apos;%1&apos; has not marked itself as valid, so the bootloader goes back to &apos;%2&apos;.</source>
        <translation>“%1”中的更新未将自己标记为有效，因此引导程序回到“%2”。</translation>
    </message>
    <message>
        <source>To try it again, run &apos;boot-slot %1&apos;.</source>
        <translation>若要重试，请运行 &apos;boot-slot %1&apos;。</translation>
    </message>
    <message>
        <source>The table has no MD5 record, and without one the app in &apos;%1&apos; finds no partitions.</source>
        <translation>分区表没有 MD5 记录，缺少它时“%1”中的应用找不到任何分区。</translation>
    </message>
    <message>
        <source>Write the table with the record, or build the app without CONFIG_PARTITION_TABLE_MD5.</source>
        <translation>请写入带该记录的分区表，或在关闭 CONFIG_PARTITION_TABLE_MD5 的情况下构建应用。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds an app, but the bootloader never tries it.</source>
        <translation>“%1”中有应用，但引导程序从不尝试它。</translation>
    </message>
    <message>
        <source>Make it the one factory app, or number the OTA slots from ota_0 without gaps.</source>
        <translation>请将它设为唯一的出厂应用，或从 ota_0 起连续编号 OTA 槽位。</translation>
    </message>
    <message>
        <source>Write an app to a factory or OTA slot.</source>
        <translation>请向出厂或 OTA 槽位写入应用。</translation>
    </message>
    <message>
        <source>Whether the board boots cannot be told from here.</source>
        <translation>由此无法判断开发板能否启动。</translation>
    </message>
    <message>
        <source>The table is at %1, but the bootloader reads it at %2.</source>
        <translation>分区表位于 %1，但引导程序从 %2 读取它。</translation>
    </message>
    <message>
        <source>Write a bootloader and a table that come from the same build.</source>
        <translation>请写入来自同一次构建的引导程序和分区表。</translation>
    </message>
    <message>
        <source>Write the table of the firmware&apos;s build, or let &apos;rescue&apos; propose one.</source>
        <translation>请写入固件构建中的分区表，或让 &apos;rescue&apos; 提出一个。</translation>
    </message>
    <message>
        <source>The bootloader is older than ESP-IDF 3.1, and rejects the table&apos;s MD5 record.</source>
        <translation>引导程序早于 ESP-IDF 3.1，会拒绝分区表的 MD5 记录。</translation>
    </message>
    <message>
        <source>Write a newer bootloader, or the table without that record.</source>
        <translation>请写入较新的引导程序，或不带该记录的分区表。</translation>
    </message>
    <message>
        <source>Writing to one damages the other, so correct the table.</source>
        <translation>写入其中一个会损坏另一个，请修正分区表。</translation>
    </message>
    <message>
        <source>Checking the bootloader</source>
        <translation>正在检查引导程序</translation>
    </message>
    <message>
        <source>Write the bootloader of the firmware&apos;s build.</source>
        <translation>请写入固件构建中的引导程序。</translation>
    </message>
    <message>
        <source>Write a bootloader for the %1 at %2.</source>
        <translation>请将 %1 的引导程序写到 %2。</translation>
    </message>
    <message>
        <source>The bootloader reaches to %1, and the table at %2 was written over it.</source>
        <translation>引导程序延伸到 %1，位于 %2 的分区表覆盖了它。</translation>
    </message>
    <message>
        <source>Build it smaller, or for a later table offset, and write both again.</source>
        <translation>请将它构建得更小，或改用更靠后的分区表偏移，然后重新写入两者。</translation>
    </message>
    <message>
        <source>The bootloader is damaged.</source>
        <translation>引导程序已损坏。</translation>
    </message>
    <message>
        <source>An app was written at %1, in place of the bootloader.</source>
        <translation>%1 处写入的是应用，而不是引导程序。</translation>
    </message>
    <message>
        <source>Write the firmware&apos;s merged image, or its bootloader, table and app each at its own address.</source>
        <translation>请写入固件的合并镜像，或将引导程序、分区表和应用分别写到各自的地址。</translation>
    </message>
    <message>
        <source>The bootloader is built for the %1, not the %2.</source>
        <translation>引导程序是为 %1 构建的，而不是 %2。</translation>
    </message>
    <message>
        <source>The bootloader is at %1, but the %2 looks for it at %3.</source>
        <translation>引导程序位于 %1，但 %2 在 %3 查找它。</translation>
    </message>
    <message>
        <source>The table is shifted with it, so write the whole image again, at %1.</source>
        <translation>分区表也一起偏移了，请将整个镜像重新写到 %1。</translation>
    </message>
    <message>
        <source>There is no bootloader: the flash is erased at its place.</source>
        <translation>没有引导程序：其位置的闪存已被擦除。</translation>
    </message>
    <message>
        <source>The bytes at its place do not start like an image.</source>
        <translation>其位置的字节不像镜像的开头。</translation>
    </message>
    <message>
        <source>The bootloader&apos;s SHA-256 is wrong, but its code is intact and the ROM starts it. Older flashers leave it so when they set the flash size.</source>
        <translation>引导程序的 SHA-256 不正确，但代码完好，ROM 会启动它。较旧的烧录工具在设置闪存大小时会造成这种情况。</translation>
    </message>
    <message>
        <source>The bootloader does not run on this chip.</source>
        <translation>引导程序无法在此芯片上运行。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no free page, so NVS does not start. Most firmware then erases it or aborts.</source>
        <translation>“%1”没有空闲页，因此 NVS 无法启动。多数固件会随即擦除它或中止。</translation>
    </message>
    <message>
        <source>Give it back its earlier size, or at least %1, before the firmware runs.</source>
        <translation>请在固件运行之前恢复它原来的大小，或至少给它 %1。</translation>
    </message>
    <message>
        <source>The %1 in &apos;%2&apos; spans %3, but the partition has %4. Firmware cannot mount it, and may format it.</source>
        <translation>“%2”中的 %1 跨越 %3，但分区为 %4。固件无法挂载它，并可能将其格式化。</translation>
    </message>
    <message>
        <source>A %1 of %2 starts at %3, but &apos;%4&apos; starts at %5. Firmware does not find it, and may format the partition.</source>
        <translation>一个 %2 的 %1 始于 %3，但“%4”始于 %5。固件找不到它，并可能格式化该分区。</translation>
    </message>
    <message>
        <source>The %1 at %2 is never started, because no slot starts there.</source>
        <translation>位于 %2 的%1永远不会启动，因为没有槽位从那里开始。</translation>
    </message>
    <message>
        <source>Use the table that it was built with.</source>
        <translation>请使用构建它时所用的分区表。</translation>
    </message>
    <message>
        <source>Write it at the start of a slot (%1), or use the table that it was built with.</source>
        <translation>请将它写到某个槽位的开头（%1），或使用构建它时所用的分区表。</translation>
    </message>
    <message>
        <source>A %1 of %2 lies at %3, outside the table. MicroPython keeps its files so.</source>
        <translation>一个 %2 的 %1 位于 %3，在分区表之外。MicroPython 就是这样存放文件的。</translation>
    </message>
    <message>
        <source>Other tools take that space for free; a row at that address protects it.</source>
        <translation>其他工具会把该空间当作空闲；在该地址加一行可以保护它。</translation>
    </message>
    <message>
        <source>The checksums of the bootloader and the apps were not checked.</source>
        <translation>未检查引导程序和应用的校验和。</translation>
    </message>
    <message>
        <source>&apos;analyze --verify&apos; checks them, and the file systems.</source>
        <translation>&apos;analyze --verify&apos; 会检查它们以及文件系统。</translation>
    </message>
    <message>
        <source>It could not be checked that the bootloader is built for a table at %1.</source>
        <translation>无法确认引导程序是为位于 %1 的分区表构建的。</translation>
    </message>
    <message>
        <source>Secure boot is on. The signatures were not checked against the chip&apos;s keys.</source>
        <translation>安全启动已开启。未用芯片的密钥检查签名。</translation>
    </message>
    <message>
        <source>PHY data</source>
        <translation>PHY 数据</translation>
    </message>
    <message>
        <source>app &apos;%1&apos;</source>
        <translation>应用“%1”</translation>
    </message>
    <message>
        <source>Searching the flash</source>
        <translation>正在搜索闪存</translation>
    </message>
    <message>
        <source>The image is only partly written: its end is erased.</source>
        <translation>镜像只写入了一部分：其末尾已被擦除。</translation>
    </message>
    <message>
        <source>The image needs chip revision %1 or later, and this chip is %2.</source>
        <translation>镜像需要 %1 或更新的芯片版本，而此芯片为 %2。</translation>
    </message>
    <message>
        <source>The image needs chip revision %1 or earlier, and this chip is %2.</source>
        <translation>镜像需要 %1 或更早的芯片版本，而此芯片为 %2。</translation>
    </message>
    <message>
        <source>There is a table at %1, among the partitions that it lists.</source>
        <translation>%1 处有一个分区表，位于它所列出的分区之中。</translation>
    </message>
    <message>
        <source>Unless it is a spare copy, it belongs at %1.</source>
        <translation>除非它是备用副本，否则应位于 %1。</translation>
    </message>
    <message>
        <source>Flash encryption is on, but the bootloader or the table is not encrypted.</source>
        <translation>闪存加密已开启，但引导程序或分区表未加密。</translation>
    </message>
    <message>
        <source>Write the firmware again with &apos;idf.py encrypted-flash&apos;.</source>
        <translation>请用 &apos;idf.py encrypted-flash&apos; 重新写入固件。</translation>
    </message>
    <message>
        <source>NVS pages in use between %1 and %2: %3.</source>
        <translation>%1 与 %2 之间在用的 NVS 页：%3。</translation>
    </message>
    <message>
        <source>The record at %1 selects an OTA slot.</source>
        <translation>位于 %1 的记录选择了一个 OTA 槽位。</translation>
    </message>
    <message>
        <source>The %1 at %2 gives its size as %3.</source>
        <translation>位于 %2 的 %1 声明其大小为 %3。</translation>
    </message>
    <message>
        <source>A damaged app starts at %1.</source>
        <translation>一个已损坏的应用始于 %1。</translation>
    </message>
    <message>
        <source>The %1 at %2 takes %3.</source>
        <translation>位于 %2 的%1占用 %3。</translation>
    </message>
    <message>
        <source>Looking for partition names in the app</source>
        <translation>正在应用中查找分区名称</translation>
    </message>
    <message>
        <source>Comparing what was found</source>
        <translation>正在比较找到的内容</translation>
    </message>
    <message>
        <source>The flash holds no app, otadata, NVS or file system.</source>
        <translation>闪存中没有应用、otadata、NVS 或文件系统。</translation>
    </message>
    <message>
        <source>There is nothing to rescue; install firmware on it.</source>
        <translation>没有可恢复的内容；请安装固件。</translation>
    </message>
    <message>
        <source>These presets fit as well: %1.</source>
        <translation>这些预设同样符合：%1。</translation>
    </message>
    <message>
        <source>The %1 at %2 overlaps something else. It is taken for a leftover, and gets no row.</source>
        <translation>位于 %2 的 %1 与其他内容重叠。它被视为残留，不会得到一行。</translation>
    </message>
    <message>
        <source>The app is MicroPython, which mounts &apos;vfs&apos;.</source>
        <translation>该应用是 MicroPython，它挂载“vfs”。</translation>
    </message>
    <message>
        <source>The app mentions the name &apos;%1&apos;.</source>
        <translation>应用中提到了名称“%1”。</translation>
    </message>
    <message>
        <source>The app is built with Arduino, which mounts &apos;%1&apos;.</source>
        <translation>该应用用 Arduino 构建，它挂载“%1”。</translation>
    </message>
    <message>
        <source>The %1 at %2 gets no row, because it ends past the flash size in the bootloader&apos;s header.</source>
        <translation>位于 %2 的 %1 不会得到一行，因为它的末尾超出了引导程序头部中的闪存大小。</translation>
    </message>
    <message>
        <source>What the flash holds makes no valid table.</source>
        <translation>闪存中的内容无法构成有效的分区表。</translation>
    </message>
    <message>
        <source>The table at %1 fits what the flash holds.</source>
        <translation>位于 %1 的分区表与闪存内容相符。</translation>
    </message>
    <message>
        <source>The table in the backup %1 fits what the flash holds.</source>
        <translation>备份 %1 中的分区表与闪存内容相符。</translation>
    </message>
    <message>
        <source>The table entries that are left at %1 fit what the flash holds.</source>
        <translation>%1 处残留的分区表条目与闪存内容相符。</translation>
    </message>
    <message>
        <source>The preset %1 fits what the flash holds.</source>
        <translation>预设 %1 与闪存内容相符。</translation>
    </message>
    <message>
        <source>No backup or preset fits, so the rows are made from what the flash holds.</source>
        <translation>没有相符的备份或预设，因此各行根据闪存内容生成。</translation>
    </message>
    <message>
        <source>The flash is encrypted or locked, so its contents cannot be recognised.</source>
        <translation>闪存已加密或被锁定，因此无法识别其内容。</translation>
    </message>
    <message>
        <source>Write the table of the firmware&apos;s build.</source>
        <translation>请写入固件构建中的分区表。</translation>
    </message>
    <message>
        <source>Guessed: %1.</source>
        <translation>推测：%1。</translation>
    </message>
    <message>
        <source>Bytes of no known format.</source>
        <translation>格式未知的字节。</translation>
    </message>
    <message>
        <source>The flash is erased there.</source>
        <translation>该处闪存已被擦除。</translation>
    </message>
    <message>
        <source>The image is only partly written: it is erased where segment %1 starts.</source>
        <translation>镜像只写入了一部分：第 %1 段的起始处已被擦除。</translation>
    </message>
    <message>
        <source>&apos;write-table&apos; trusts the present table and will report losses, but it changes only the table. Do not use &apos;apply&apos;, which would move data by the wrong table.</source>
        <translation>&apos;write-table&apos; 信任当前的分区表并会报告丢失，但它只改动分区表。请勿使用 &apos;apply&apos;，它会按错误的分区表移动数据。</translation>
    </message>
    <message>
        <source>It has no partition table.</source>
        <translation>它没有分区表。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>校验</translation>
    </message>
    <message>
        <source>Before the firmware runs, give it %1 with &apos;write-table&apos;, which changes no data, and allow the loss that it reports.</source>
        <translation>请在固件运行之前用 &apos;write-table&apos; 给它 %1（该命令不改动数据），并允许它报告的丢失。</translation>
    </message>
    <message>
        <source>To keep its files, let &apos;rescue&apos; propose a table before the firmware runs.</source>
        <translation>若要保留其文件，请在固件运行之前让 &apos;rescue&apos; 提出一个分区表。</translation>
    </message>
    <message>
        <source>Accept losing a partition, PARTITION/FILE, &apos;unallocated&apos; or &apos;all&apos;. May be repeated.</source>
        <translation>接受丢失某个分区、PARTITION/FILE、“unallocated”或“all”。可重复使用。</translation>
    </message>
    <message>
        <source>Give a CSV, and no PATH.</source>
        <translation>请指定 CSV，且不要指定 PATH。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is now %2.</source>
        <translation>“%1”现在是 %2。</translation>
    </message>
    <message>
        <source>Remove a folder or namespace with all that it holds.</source>
        <translation>删除文件夹或命名空间及其全部内容。</translation>
    </message>
    <message>
        <source>u8 to i64, string, blob (in hex), or another encoding of the NVS CSV. Default: the key&apos;s own.</source>
        <translation>u8 至 i64、string、blob（十六进制）或 NVS CSV 的其他编码。默认：该键原有的类型。</translation>
    </message>
    <message>
        <source>Carry the files over to the new format.</source>
        <translation>将文件迁移到新格式。</translation>
    </message>
    <message>
        <source>Add or replace a file, a folder, or the keys in a CSV.</source>
        <translation>添加或替换文件、文件夹或 CSV 中的键。</translation>
    </message>
    <message>
        <source>Remove a file, a folder or NAMESPACE/KEY.</source>
        <translation>删除文件、文件夹或 NAMESPACE/KEY。</translation>
    </message>
    <message>
        <source>Set an NVS key.</source>
        <translation>设置 NVS 键。</translation>
    </message>
    <message>
        <source>Make a partition littlefs, spiffs, fat or nvs, empty or with its files.</source>
        <translation>将分区格式化为 littlefs、spiffs、fat 或 nvs，可清空或保留文件。</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>已损坏</translation>
    </message>
    <message>
        <source>Left out as damaged: %1.</source>
        <translation>因损坏而略去：%1。</translation>
    </message>
    <message>
        <source>%1 holds one partition, not a whole flash.</source>
        <translation>%1 只含一个分区，而不是整个闪存。</translation>
    </message>
    <message>
        <source>Use a backup, a QEMU flash file, a merged image, or an image of an NVS or a file system.</source>
        <translation>请使用备份、QEMU 闪存文件、合并镜像，或 NVS、文件系统的镜像。</translation>
    </message>
    <message>
        <source>Its %1 is rebuilt with all that is intact.</source>
        <translation>其 %1 将用所有完好的内容重建。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in &apos;%2&apos; is lost.</source>
        <translation>“%2”中的“%1”将丢失。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a partition for files or keys.</source>
        <translation>“%1”不是用于存放文件或键的分区。</translation>
    </message>
    <message>
        <source>Make one with &apos;format&apos; first.</source>
        <translation>请先用“format”创建。</translation>
    </message>
    <message>
        <source>Removed from &apos;%1&apos;: %2.</source>
        <translation>从“%1”中删除：%2。</translation>
    </message>
    <message>
        <source>Replaced in &apos;%1&apos;: %2.</source>
        <translation>在“%1”中替换：%2。</translation>
    </message>
    <message>
        <source>Added to &apos;%1&apos;: %2.</source>
        <translation>添加到“%1”：%2。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is for keys that encrypt NVS. Firmware that encrypts this NVS will discard the plain values written here.</source>
        <translation>“%1”用于存放加密 NVS 的密钥。加密此 NVS 的固件会丢弃这里写入的明文值。</translation>
    </message>
    <message>
        <source>The subtype &apos;%1&apos; can stay.</source>
        <translation>子类型“%1”可以保持不变。</translation>
    </message>
    <message>
        <source>The firmware must mount %1 from now on. One that expects %2 may format the partition, and so erase the files.</source>
        <translation>固件今后必须挂载 %1。期望 %2 的固件可能会格式化该分区，从而擦除文件。</translation>
    </message>
    <message>
        <source>The firmware must mount it as %1.</source>
        <translation>固件必须将其作为 %1 挂载。</translation>
    </message>
    <message>
        <source>It has no wear levelling, as MicroPython expects. ESP-IDF can mount it only for reading.</source>
        <translation>它不带磨损均衡，符合 MicroPython 的要求。ESP-IDF 只能以只读方式挂载。</translation>
    </message>
    <message>
        <source>It holds other data beside its %1, and only the files are kept.</source>
        <translation>除 %1 外它还含有其他数据，而只有文件会保留。</translation>
    </message>
    <message>
        <source>It is damaged.</source>
        <translation>它已损坏。</translation>
    </message>
    <message>
        <source>Other data may have been written over the %1 in &apos;%2&apos;, and an edit could destroy it.</source>
        <translation>“%2”中的 %1 可能已被其他数据覆盖，编辑可能会破坏这些数据。</translation>
    </message>
    <message>
        <source>Editing %1</source>
        <translation>编辑 %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; becomes an empty %2.</source>
        <translation>“%1”将成为空的 %2。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; becomes %2. Files or keys carried over: %3.</source>
        <translation>“%1”将成为 %2。迁移的文件或键：%3。</translation>
    </message>
    <message>
        <source>--keep-files would carry them over.</source>
        <translation>使用 --keep-files 可迁移这些内容。</translation>
    </message>
    <message>
        <source>Formatting %1</source>
        <translation>格式化 %1</translation>
    </message>
    <message>
        <source>Its partition is called 0, as in &apos;ls 0&apos;.</source>
        <translation>其分区名为 0，例如“ls 0”。</translation>
    </message>
    <message>
        <source>Nothing was written. To accept the loss, add %1.</source>
        <translation>未写入任何内容。如接受丢失，请加上 %1。</translation>
    </message>
    <message>
        <source>The bootloader&apos;s header says that the flash has %1, but it has %2. Apps that are built on ESP-IDF then abort, or cannot use the flash.</source>
        <translation>引导程序的头部声明闪存为 %1，但实际为 %2。基于 ESP-IDF 的应用会因此中止，或无法使用闪存。</translation>
    </message>
    <message>
        <source>--data takes NAME=keep, NAME=replace or NAME=merge, not &apos;%1&apos;.</source>
        <translation>--data 需要 NAME=keep、NAME=replace 或 NAME=merge，而不是“%1”。</translation>
    </message>
    <message>
        <source>There is no chip &apos;%1&apos;.</source>
        <translation>没有芯片“%1”。</translation>
    </message>
    <message>
        <source>Installed and verified. &apos;undo&apos; takes it back.</source>
        <translation>已安装并校验。可用 &apos;undo&apos; 撤销。</translation>
    </message>
    <message>
        <source>Grow the app slots if the app fits none.</source>
        <translation>应用放不进任何槽位时扩大应用槽位。</translation>
    </message>
    <message>
        <source>For a partition that the board and the firmware both fill: keep, replace or merge.</source>
        <translation>用于开发板和固件都有内容的分区：keep、replace 或 merge。</translation>
    </message>
    <message>
        <source>The chip, for a flash image that does not tell it.</source>
        <translation>芯片型号，用于无法判断芯片的 Flash 镜像。</translation>
    </message>
    <message>
        <source>For the new bootloader&apos;s header, as in esptool.</source>
        <translation>用于新引导加载程序的头部，与 esptool 相同。</translation>
    </message>
    <message>
        <source>Install firmware, and keep the board&apos;s settings and files.</source>
        <translation>安装固件，并保留开发板的设置和文件。</translation>
    </message>
    <message>
        <source>The %1 after the table, at %2, is backed up and erased.</source>
        <translation>分区表之后位于 %2 的 %1 将被备份并擦除。</translation>
    </message>
    <message>
        <source>The board or the firmware uses flash encryption, and ESParted writes only plain bytes.</source>
        <translation>开发板或固件使用了 Flash 加密，而 ESParted 只写入明文字节。</translation>
    </message>
    <message>
        <source>The bootloader is signed, and may switch on secure boot for good when it starts.</source>
        <translation>引导加载程序已签名，启动时可能会永久开启安全启动。</translation>
    </message>
    <message>
        <source>The new bootloader reads its table at %1, but the table is at %2.</source>
        <translation>新引导加载程序从 %1 读取分区表，但分区表位于 %2。</translation>
    </message>
    <message>
        <source>The bootloader is set to %1 of flash, but the board has %2.</source>
        <translation>引导加载程序设为 %1 Flash，但开发板只有 %2。</translation>
    </message>
    <message>
        <source>If its table fits, use --set-flash-size %1.</source>
        <translation>如果其分区表放得下，请使用 --set-flash-size %1。</translation>
    </message>
    <message>
        <source>Installing %1</source>
        <translation>安装 %1</translation>
    </message>
    <message>
        <source>The board lacks a bootloader or a table, and %1 does not bring it.</source>
        <translation>开发板缺少引导加载程序或分区表，而 %1 并未提供。</translation>
    </message>
    <message>
        <source>Install a merged image or a whole build.</source>
        <translation>请安装合并镜像或完整的构建。</translation>
    </message>
    <message>
        <source>%1 holds no app; it may be cut off.</source>
        <translation>%1 不包含应用；它可能已被截断。</translation>
    </message>
    <message>
        <source>--data %1: the new table has no such data partition.</source>
        <translation>--data %1：新分区表中没有这个数据分区。</translation>
    </message>
    <message>
        <source>--data %1: the firmware brings nothing to replace it with.</source>
        <translation>--data %1：固件没有提供可用于替换的内容。</translation>
    </message>
    <message>
        <source>%1 selects the app in &apos;%2&apos;, but ends before it.</source>
        <translation>%1 选择了“%2”中的应用，但在该应用之前就结束了。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is set for the new app.</source>
        <translation>“%1”将为新应用进行设置。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; gets %2, in place of %3.</source>
        <translation>“%1”将写入 %2，取代 %3。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; gets %2.</source>
        <translation>“%1”将写入 %2。</translation>
    </message>
    <message>
        <source>The board gets the firmware&apos;s bootloader.</source>
        <translation>开发板将写入固件的引导加载程序。</translation>
    </message>
    <message>
        <source>The bootloader goes from ESP-IDF %1 to %2.</source>
        <translation>引导加载程序将从 ESP-IDF %1 变为 %2。</translation>
    </message>
    <message>
        <source>The firmware has bytes at %1, where the grown table has a partition.</source>
        <translation>固件在 %1 处有数据，而扩大后的分区表在该处有分区。</translation>
    </message>
    <message>
        <source>The bytes from %1 to %2, outside the table, are lost: the firmware has its own there.</source>
        <translation>分区表之外从 %1 到 %2 的字节将丢失：固件在该处有自己的数据。</translation>
    </message>
    <message>
        <source>The firmware&apos;s bytes from %1 to %2, outside the table, are written.</source>
        <translation>将写入固件在分区表之外从 %1 到 %2 的字节。</translation>
    </message>
    <message>
        <source>The new firmware would not start.</source>
        <translation>新固件将无法启动。</translation>
    </message>
    <message>
        <source>Its FAT has wear levelling, and MicroPython uses none.</source>
        <translation>其 FAT 带有磨损均衡，而 MicroPython 不使用磨损均衡。</translation>
    </message>
    <message>
        <source>Its FAT has no wear levelling, which ESP-IDF and Arduino need for writing.</source>
        <translation>其 FAT 没有磨损均衡，而 ESP-IDF 和 Arduino 写入时需要它。</translation>
    </message>
    <message>
        <source>It is LittleFS 2.1, and the app may be too old for that version.</source>
        <translation>它是 LittleFS 2.1，而该应用可能太旧，不支持此版本。</translation>
    </message>
    <message>
        <source>Its %1 has a size of its own, %2.</source>
        <translation>其 %1 有自己的大小 %2。</translation>
    </message>
    <message>
        <source>The %1 in the app slot &apos;%2&apos; is lost.</source>
        <translation>应用槽位“%2”中的 %1 将丢失。</translation>
    </message>
    <message>
        <source>%1 in &apos;%2&apos; that is no whole app is not kept. It may be the rest of an older app, or data that the firmware used.</source>
        <translation>“%2”中有 %1 不是完整的应用，不会保留。它可能是旧应用的残留，也可能是固件使用过的数据。</translation>
    </message>
    <message>
        <source>The board starts %1, in &apos;%2&apos;.</source>
        <translation>开发板将启动“%2”中的 %1。</translation>
    </message>
    <message>
        <source>The board goes from %1 to %2, and starts &apos;%3&apos;.</source>
        <translation>开发板将从 %1 变为 %2，并启动“%3”。</translation>
    </message>
    <message>
        <source>This is another project than the board runs now. It may not understand the old settings and files.</source>
        <translation>这与开发板当前运行的不是同一个项目。它可能无法识别旧的设置和文件。</translation>
    </message>
    <message>
        <source>Neither app names its project. If it is another one, it may not understand the old settings and files.</source>
        <translation>两个应用都未注明项目名称。如果是另一个项目，它可能无法识别旧的设置和文件。</translation>
    </message>
    <message>
        <source>The table has no app slot that the bootloader would start.</source>
        <translation>分区表中没有引导加载程序会启动的应用槽位。</translation>
    </message>
    <message>
        <source>It would fit with --set-flash-size %1.</source>
        <translation>使用 --set-flash-size %1 即可放下。</translation>
    </message>
    <message>
        <source>It would fit without the second slot: &apos;apply&apos; a table with one app slot first.</source>
        <translation>去掉第二个槽位即可放下：请先用 &apos;apply&apos; 应用只有一个应用槽位的分区表。</translation>
    </message>
    <message>
        <source>Only a smaller app, fewer files or a larger flash will do.</source>
        <translation>只能使用更小的应用、更少的文件或更大的 Flash。</translation>
    </message>
    <message>
        <source>The app needs %1, but &apos;%2&apos; has only %3.</source>
        <translation>应用需要 %1，但“%2”只有 %3。</translation>
    </message>
    <message>
        <source>To grow the app slots, use --make-room.</source>
        <translation>要扩大应用槽位，请使用 --make-room。</translation>
    </message>
    <message>
        <source>Free space and the file system&apos;s spare room are not enough.</source>
        <translation>空闲空间和文件系统的富余空间都不够。</translation>
    </message>
    <message>
        <source>There is room for only %1 more in the next update.</source>
        <translation>下次更新只剩 %1 的增长空间。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already holds what the firmware brings.</source>
        <translation>“%1”已包含固件提供的内容。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds nothing so far, and gets the firmware&apos;s contents.</source>
        <translation>“%1”目前没有内容，将写入固件的内容。</translation>
    </message>
    <message>
        <source>The board and the firmware both fill &apos;%1&apos;.</source>
        <translation>开发板和固件在“%1”中都有内容。</translation>
    </message>
    <message>
        <source>Choose with --data %1=keep, --data %1=replace or --data %1=merge.</source>
        <translation>请用 --data %1=keep、--data %1=replace 或 --data %1=merge 进行选择。</translation>
    </message>
    <message>
        <source>What &apos;%1&apos; holds is replaced by the firmware&apos;s contents.</source>
        <translation>“%1”的内容将被固件的内容替换。</translation>
    </message>
    <message>
        <source>The board&apos;s and the firmware&apos;s contents of &apos;%1&apos; cannot be combined: they are not both files, or both keys, that can be read.</source>
        <translation>开发板和固件中“%1”的内容无法合并：它们并非都是可读的文件或都是可读的键。</translation>
    </message>
    <message>
        <source>Choose --data %1=keep or --data %1=replace.</source>
        <translation>请选择 --data %1=keep 或 --data %1=replace。</translation>
    </message>
    <message>
        <source>Choose --data %1=replace, or install the firmware without that part.</source>
        <translation>请选择 --data %1=replace，或安装不含该部分的固件。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; keeps what it holds.</source>
        <translation>“%1”保留其内容。</translation>
    </message>
    <message>
        <source>It is converted from %1 to the firmware&apos;s %2.</source>
        <translation>它将从 %1 转换为固件的 %2。</translation>
    </message>
    <message>
        <source>Of the firmware&apos;s files or keys, %1 are added and %2 replace the board&apos;s.</source>
        <translation>固件的文件或键中，%1 个将被添加，%2 个将替换开发板上的。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; gets the firmware&apos;s contents.</source>
        <translation>“%1”将写入固件的内容。</translation>
    </message>
    <message>
        <source>The app for &apos;%1&apos; at %2</source>
        <translation>位于 %2、用于“%1”的应用</translation>
    </message>
    <message>
        <source>It spans %1.</source>
        <translation>它占用 %1。</translation>
    </message>
    <message>
        <source>The firmware&apos;s image for &apos;%1&apos; is damaged, cut off or too large: %2</source>
        <translation>固件中用于“%1”的镜像已损坏、被截断或过大：%2</translation>
    </message>
    <message>
        <source>The bytes at %1 are neither a bootloader nor a table that can be read.</source>
        <translation>位于 %1 的字节既不是引导加载程序，也不是可读的分区表。</translation>
    </message>
    <message>
        <source>Check the file and its address.</source>
        <translation>请检查文件及其地址。</translation>
    </message>
    <message>
        <source>There is an app at %1, where no app slot starts.</source>
        <translation>%1 处有一个应用，但没有应用槽位从该处开始。</translation>
    </message>
    <message>
        <source>Give the app alone, without an address.</source>
        <translation>请只提供应用，不要带地址。</translation>
    </message>
    <message>
        <source>In the firmware&apos;s table, &apos;%1&apos; overlaps what is before it, or starts inside a sector.</source>
        <translation>在固件的分区表中，“%1”与其前面的内容重叠，或从扇区中间开始。</translation>
    </message>
    <message>
        <source>The old app in &apos;%1&apos; makes way for the new firmware.</source>
        <translation>“%1”中的旧应用将让位给新固件。</translation>
    </message>
    <message>
        <source>The build lacks its bootloader or its table, so the board keeps both of its own.</source>
        <translation>该构建缺少引导加载程序或分区表，因此开发板保留自己的这两项。</translation>
    </message>
    <message>
        <source>%1 is not installed, as an upload leaves it out too.</source>
        <translation>不会安装 %1，上传时同样不包含它。</translation>
    </message>
    <message>
        <source>%1 holds the builds of several sketches.</source>
        <translation>%1 包含多个程序的构建。</translation>
    </message>
    <message>
        <source>Give the addresses and files of the right one instead.</source>
        <translation>请改为提供正确构建的地址和文件。</translation>
    </message>
    <message>
        <source>The project has several builds for the %1: %2.</source>
        <translation>该项目有多个用于 %1 的构建：%2。</translation>
    </message>
    <message>
        <source>There is no built firmware in %1.</source>
        <translation>%1 中没有已构建的固件。</translation>
    </message>
    <message>
        <source>Build it first. In PlatformIO, name the environment with --env; in Arduino, use Export Compiled Binary.</source>
        <translation>请先构建。在 PlatformIO 中用 --env 指定环境；在 Arduino 中请导出已编译的二进制文件。</translation>
    </message>
    <message>
        <source>Name the folder of one, or in PlatformIO its environment with --env.</source>
        <translation>请指定其中一个的文件夹，或在 PlatformIO 中用 --env 指定其环境。</translation>
    </message>
    <message>
        <source>%1 at %2 overlaps %3, which ends at %4.</source>
        <translation>位于 %2 的 %1 与结束于 %4 的 %3 重叠。</translation>
    </message>
    <message>
        <source>Check the addresses.</source>
        <translation>请检查地址。</translation>
    </message>
    <message>
        <source>%1 at %2 lies past the end of any flash.</source>
        <translation>位于 %2 的 %1 超出了任何 Flash 的末尾。</translation>
    </message>
    <message>
        <source>The part at %1 is an app, and that is a bootloader&apos;s place.</source>
        <translation>位于 %1 的部分是应用，而那是引导加载程序的位置。</translation>
    </message>
    <message>
        <source>The bootloader is at %1, but the %2 starts it from %3.</source>
        <translation>引导加载程序位于 %1，但 %2 从 %3 启动它。</translation>
    </message>
    <message>
        <source>The bootloader</source>
        <translation>引导加载程序</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an address with a file after it.</source>
        <translation>“%1”不是后跟文件的地址。</translation>
    </message>
    <message>
        <source>Give one file or folder, or pairs such as 0x10000 app.bin.</source>
        <translation>请提供一个文件或文件夹，或类似 0x10000 app.bin 的成对参数。</translation>
    </message>
    <message>
        <source>%1 is a bootloader or a merged image, whole or cut off, and not an app.</source>
        <translation>%1 是引导加载程序或合并镜像（完整或被截断），而不是应用。</translation>
    </message>
    <message>
        <source>%1 holds nothing to install.</source>
        <translation>%1 中没有可安装的内容。</translation>
    </message>
    <message>
        <source>%1 is not valid JSON: %2.</source>
        <translation>%1 不是有效的 JSON：%2。</translation>
    </message>
    <message>
        <source>%1 has a part without a valid address.</source>
        <translation>%1 中有一个部分没有有效地址。</translation>
    </message>
    <message>
        <source>It has builds for: %1.</source>
        <translation>它包含以下芯片的构建：%1。</translation>
    </message>
    <message>
        <source>%1 has no build for the %2.</source>
        <translation>%1 没有用于 %2 的构建。</translation>
    </message>
    <message>
        <source>The flash image does not tell its chip. Name it with --chip.</source>
        <translation>无法从 Flash 镜像判断芯片。请用 --chip 指定。</translation>
    </message>
    <message>
        <source>The builds in %1 are each for one kind of port, and none is known to be this one.</source>
        <translation>%1 中的每个构建都针对一种端口，无法确定哪个适用于当前端口。</translation>
    </message>
    <message>
        <source>%1 names the URL %2, and ESParted downloads nothing.</source>
        <translation>%1 指定了 URL %2，而 ESParted 不下载任何内容。</translation>
    </message>
    <message>
        <source>Download the parts, and put their file names into the manifest.</source>
        <translation>请下载各部分，并将其文件名写入清单。</translation>
    </message>
    <message>
        <source>%1 is neither ESP-IDF&apos;s flasher_args.json nor an ESP Web Tools manifest.</source>
        <translation>%1 既不是 ESP-IDF 的 flasher_args.json，也不是 ESP Web Tools 清单。</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 为空。</translation>
    </message>
    <message>
        <source>The merged image %1 holds no app.</source>
        <translation>合并镜像 %1 中没有应用。</translation>
    </message>
    <message>
        <source>The build ignores the project&apos;s %1, because the framework&apos;s table of that name wins. Rename the file, and give the new name at %2.</source>
        <translation>构建会忽略项目中的 %1，因为框架的同名分区表优先。请重命名该文件，并在 %2 处写上新名称。</translation>
    </message>
    <message>
        <source>The build does not use this file, but %1.</source>
        <translation>构建使用的不是此文件，而是 %1。</translation>
    </message>
    <message>
        <source>Save it as partitions.csv beside the sketch.</source>
        <translation>请将其另存为草图旁的 partitions.csv。</translation>
    </message>
    <message>
        <source>To use it, write at %1: %2</source>
        <translation>要使用它，请在 %1 处写：%2</translation>
    </message>
    <message>
        <source>%1 (%2) needs a data partition of the subtype %3, and there is none.</source>
        <translation>%1（%2）需要子类型为 %3 的数据分区，但没有这样的分区。</translation>
    </message>
    <message>
        <source>%1 (%2) needs an OTA slot and a second app to roll back to.</source>
        <translation>%1（%2）需要一个 OTA 槽和另一个可回滚到的应用。</translation>
    </message>
    <message>
        <source>PlatformIO uploads the app to %1, and no app partition starts there.</source>
        <translation>PlatformIO 将应用上传到 %1，但没有应用分区从那里开始。</translation>
    </message>
    <message>
        <source>PlatformIO uploads files to %1, but &apos;%2&apos; starts at %3. Write the offset out.</source>
        <translation>PlatformIO 将文件上传到 %1，但“%2”从 %3 开始。请写明偏移。</translation>
    </message>
    <message>
        <source>ESPHome&apos;s own table depends on its version, and there is no build to take it from. One of its layouts is assumed.</source>
        <translation>ESPHome 自带的分区表取决于其版本，且没有可供读取的构建结果。假定为其布局之一。</translation>
    </message>
    <message>
        <source>%1 is no ESPHome configuration with an esp32: block.</source>
        <translation>%1 不是带有 esp32: 块的 ESPHome 配置。</translation>
    </message>
    <message>
        <source>This is nested more than %1 deep.</source>
        <translation>此处嵌套超过 %1 层。</translation>
    </message>
    <message>
        <source>The configuration expands to more than %1.</source>
        <translation>配置展开后超过 %1。</translation>
    </message>
    <message>
        <source>%1 names more than %2 files.</source>
        <translation>%1 指定的文件超过 %2 个。</translation>
    </message>
    <message>
        <source>%1 names %2, which does not exist.</source>
        <translation>%1 指定的 %2 不存在。</translation>
    </message>
    <message>
        <source>No chip is chosen, so the defaults for the ESP32 are taken. They differ for: %1. Choose one with --chip or &apos;idf.py set-target&apos;.</source>
        <translation>未选择芯片，因此采用 ESP32 的默认值。以下芯片的默认值不同：%1。请用 --chip 或“idf.py set-target”选择。</translation>
    </message>
    <message>
        <source>sdkconfig and the build are for another chip. They are passed by, as &apos;idf.py set-target&apos; would discard them.</source>
        <translation>sdkconfig 和构建结果属于另一种芯片。已将其跳过，因为“idf.py set-target”会丢弃它们。</translation>
    </message>
    <message>
        <source>These refer to each other in a loop: %1.</source>
        <translation>以下各项循环引用：%1。</translation>
    </message>
    <message>
        <source>This is neither a [section] nor an option of one.</source>
        <translation>这既不是 [节]，也不是节中的选项。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is there twice. Remove one.</source>
        <translation>“%1”出现了两次。请删除一个。</translation>
    </message>
    <message>
        <source>[%1] has no option &apos;%2&apos;.</source>
        <translation>[%1] 没有选项“%2”。</translation>
    </message>
    <message>
        <source>There is no section [%1].</source>
        <translation>没有节 [%1]。</translation>
    </message>
    <message>
        <source>It is passed by, as PlatformIO does.</source>
        <translation>已像 PlatformIO 一样将其跳过。</translation>
    </message>
    <message>
        <source>PlatformIO&apos;s default</source>
        <translation>PlatformIO 的默认值</translation>
    </message>
    <message>
        <source>PlatformIO does not read board_build.flash_size. Write board_upload.flash_size.</source>
        <translation>PlatformIO 不读取 board_build.flash_size。请写 board_upload.flash_size。</translation>
    </message>
    <message>
        <source>The installed versions differ. %1 was used.</source>
        <translation>已安装的各版本不同。使用了 %1。</translation>
    </message>
    <message>
        <source>The board &apos;%1&apos; is not known. Where the environment does not say, the chip goes by the board&apos;s name, the table is the framework&apos;s default, and the flash size is open.</source>
        <translation>开发板“%1”未知。环境未指定时，芯片按开发板名称推断，分区表取框架默认值，闪存大小未定。</translation>
    </message>
    <message>
        <source>The project&apos;s platform is not installed, so the board &apos;%1&apos; is taken to be as PlatformIO&apos;s own platform defines it.</source>
        <translation>项目的平台未安装，因此开发板“%1”按 PlatformIO 官方平台的定义处理。</translation>
    </message>
    <message>
        <source>Scripts, not run</source>
        <translation>脚本（未运行）</translation>
    </message>
    <message>
        <source>The script %1 may change the table or the flash size. It was not run, and is taken to change nothing.</source>
        <translation>脚本 %1 可能更改分区表或闪存大小。它未被运行，并假定不作任何更改。</translation>
    </message>
    <message>
        <source>Upload offset</source>
        <translation>上传偏移</translation>
    </message>
    <message>
        <source>Not every version of Arduino ships a table named %1. This project&apos;s is taken to, so that it wins over the project&apos;s file.</source>
        <translation>并非每个 Arduino 版本都附带名为 %1 的分区表。假定本项目的版本附带，因此它优先于项目中的文件。</translation>
    </message>
    <message>
        <source>The environment &apos;%1&apos; is for the platform %2, which has no ESP32 partition table. Nothing was checked.</source>
        <translation>环境“%1”用于平台 %2，该平台没有 ESP32 分区表。未作任何检查。</translation>
    </message>
    <message>
        <source>Other platforms, not checked</source>
        <translation>其他平台（未检查）</translation>
    </message>
    <message>
        <source>This project uses a built-in table. Save your edits as partitions.csv.</source>
        <translation>此项目使用内置分区表。请将修改另存为 partitions.csv。</translation>
    </message>
    <message>
        <source>%1 holds no sdkconfig, platformio.ini, sketch, Rust or ESPHome project.</source>
        <translation>%1 中没有 sdkconfig、platformio.ini、草图、Rust 或 ESPHome 项目。</translation>
    </message>
    <message>
        <source>What %1 sets is known only to the build. It is taken to change nothing.</source>
        <translation>%1 设置的内容只有构建时才能确定。假定它不作任何更改。</translation>
    </message>
    <message>
        <source>The runners differ. That at %1 was used.</source>
        <translation>各 runner 不同。使用了 %1 处的那个。</translation>
    </message>
    <message>
        <source>espflash sizes its default table by the board&apos;s flash, which is taken to be 4 MB.</source>
        <translation>espflash 按开发板的闪存确定默认分区表的大小，此处假定为 4 MB。</translation>
    </message>
    <message>
        <source>The partition scheme &apos;%1&apos; is not known. Arduino&apos;s default is taken.</source>
        <translation>分区方案“%1”未知。采用 Arduino 的默认方案。</translation>
    </message>
    <message>
        <source>The wildcards of extra_configs search more than %1 folders.</source>
        <translation>extra_configs 的通配符要搜索超过 %1 个文件夹。</translation>
    </message>
    <message>
        <source>ESP-IDF refuses a byte-order mark before 5.5. Save the file as UTF-8 without one.</source>
        <translation>ESP-IDF 5.5 之前的版本拒绝字节顺序标记。请将文件保存为不带该标记的 UTF-8。</translation>
    </message>
    <message>
        <source>The table has no partitions, so the board has nothing to boot.</source>
        <translation>分区表中没有分区，因此开发板没有可启动的内容。</translation>
    </message>
    <message>
        <source>There is otadata but no OTA slot, so an update has nowhere to go.</source>
        <translation>有 otadata 但没有 OTA 槽，因此更新无处可写。</translation>
    </message>
    <message>
        <source>Arduino&apos;s %1.begin() looks for a partition named &apos;%2&apos;. Rename &apos;%3&apos;, or pass its name to begin().</source>
        <translation>Arduino 的 %1.begin() 查找名为“%2”的分区。请重命名“%3”，或将其名称传给 begin()。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too large to mount as SPIFFS, which with pages of 256 bytes has to stay below 16 MB. Make it smaller, raise CONFIG_SPIFFS_PAGE_SIZE, or use LittleFS.</source>
        <translation>“%1”太大，无法作为 SPIFFS 挂载：页大小为 256 字节时必须小于 16 MB。请缩小它、增大 CONFIG_SPIFFS_PAGE_SIZE，或使用 LittleFS。</translation>
    </message>
    <message>
        <source>A %1 is plugged in, but has no working driver. Install the one from %2.</source>
        <translation>已插入 %1，但没有可用的驱动程序。请从 %2 安装驱动程序。</translation>
    </message>
    <message>
        <source>If no port appears, install the driver for the board&apos;s USB chip: CP210x from silabs.com, CH340 from wch-ic.com, FTDI from ftdichip.com.</source>
        <translation>若没有出现端口，请安装开发板上 USB 芯片的驱动程序：CP210x 见 silabs.com，CH340 见 wch-ic.com，FTDI 见 ftdichip.com。</translation>
    </message>
    <message>
        <source>Close the program that has it open, or choose another place.</source>
        <translation>请关闭打开了该文件的程序，或选择其他位置。</translation>
    </message>
    <message>
        <source>Check its permissions, and close any program that has it open.</source>
        <translation>请检查其权限，并关闭打开了该文件的程序。</translation>
    </message>
    <message>
        <source>Leave a fifth more for it to &amp;grow</source>
        <translation>多留五分之一供其增长(&amp;G)</translation>
    </message>
    <message>
        <source>Make Room for an App</source>
        <translation>为应用腾出空间</translation>
    </message>
    <message>
        <source>Type a size such as 1.5M, or paste the build&apos;s error message</source>
        <translation>输入大小（如 1.5M），或粘贴构建错误信息</translation>
    </message>
    <message>
        <source>Choose &amp;App…</source>
        <translation>选择应用(&amp;A)…</translation>
    </message>
    <message>
        <source>App &amp;size</source>
        <translation>应用大小(&amp;S)</translation>
    </message>
    <message>
        <source>Only o&amp;ne, without OTA updates</source>
        <translation>仅一个，不支持 OTA 更新(&amp;N)</translation>
    </message>
    <message>
        <source>App slots</source>
        <translation>应用槽位</translation>
    </message>
    <message>
        <source>Choose the App</source>
        <translation>选择应用</translation>
    </message>
    <message>
        <source>%1 is a bootloader, not an app.</source>
        <translation>%1 是引导加载程序，不是应用。</translation>
    </message>
    <message>
        <source>Choose the app&apos;s file, or a merged image.</source>
        <translation>请选择应用文件或合并镜像。</translation>
    </message>
    <message>
        <source>This names no app size.</source>
        <translation>其中没有应用大小。</translation>
    </message>
    <message>
        <source>Type one such as 1.5M, or paste a line such as &quot;Sketch uses 1534210 bytes&quot;.</source>
        <translation>请输入如 1.5M 的大小，或粘贴如“Sketch uses 1534210 bytes”的一行。</translation>
    </message>
    <message>
        <source>Make room for the app</source>
        <translation>为应用腾出空间</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>更改前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>更改后</translation>
    </message>
    <message>
        <source>Keep the OTA slots &amp;equal</source>
        <translation>保持 OTA 槽位大小相同(&amp;E)</translation>
    </message>
    <message>
        <source>New &amp;size</source>
        <translation>新大小(&amp;S)</translation>
    </message>
    <message>
        <source>Smallest: %1</source>
        <translation>最小：%1</translation>
    </message>
    <message>
        <source>Largest: %1</source>
        <translation>最大：%1</translation>
    </message>
    <message>
        <source>It would fit in one slot, without OTA updates.</source>
        <translation>若只用一个槽位（不支持 OTA 更新）则可以容纳。</translation>
    </message>
    <message>
        <source>With %1 slots, there is room for an app of at most %2.</source>
        <translation>使用 %1 个槽位时，应用最大只能为 %2。</translation>
    </message>
    <message>
        <source>There is room for an app of at most %1.</source>
        <translation>应用最大只能为 %1。</translation>
    </message>
    <message>
        <source>The app fits already, in %1 with %2 to spare.</source>
        <translation>应用已可容纳：槽位为 %1，剩余 %2。</translation>
    </message>
    <message>
        <source>Each app slot gets %1, with %2 to spare.</source>
        <translation>每个应用槽位为 %1，剩余 %2。</translation>
    </message>
    <message>
        <source>The app slot gets %1, with %2 to spare.</source>
        <translation>应用槽位为 %1，剩余 %2。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; gives way by %2, and keeps %3.</source>
        <translation>“%1”让出 %2，保留 %3。</translation>
    </message>
    <message>
        <source>What &apos;%1&apos; holds on the board needs %2, and would be lost.</source>
        <translation>开发板上“%1”的内容需要 %2，将会丢失。</translation>
    </message>
    <message>
        <source>The built app needs %2, and would not fit &apos;%1&apos;.</source>
        <translation>已构建的应用需要 %2，“%1”将容纳不下。</translation>
    </message>
    <message>
        <source>There is enough free space, so no partition gives way.</source>
        <translation>空闲空间足够，无需其他分区让出空间。</translation>
    </message>
    <message>
        <source>This frees %1.</source>
        <translation>这将释放 %1。</translation>
    </message>
    <message>
        <source>It moves %1.</source>
        <translation>将移动 %1。</translation>
    </message>
    <message>
        <source>Whether the contents of %1 still fit was not checked.</source>
        <translation>未检查 %1 的内容是否仍能容纳。</translation>
    </message>
    <message>
        <source>There is room for at most %1.</source>
        <translation>最多只能容纳 %1。</translation>
    </message>
    <message>
        <source>The smallest size is %1.</source>
        <translation>最小为 %1。</translation>
    </message>
    <message>
        <source>%1 partitions shrink</source>
        <translation>%1 个分区将缩小</translation>
    </message>
    <message>
        <source>This would build on flash that is half-written: %1.</source>
        <translation>此操作会依赖只写了一半的闪存：%1。</translation>
    </message>
    <message>
        <source>This replaces only a part of what an interrupted change left half-written: %1. That change can then no longer be finished.</source>
        <translation>此操作只替换被中断的更改写了一半的内容中的一部分：%1。之后该更改将无法完成。</translation>
    </message>
    <message>
        <source>espflash writes the table at %1, just below the first partition, but the bootloader reads it at %2. Add --partition-table-offset %2 to the runner.</source>
        <translation>espflash 将分区表写在 %1，紧挨第一个分区之前，但引导加载程序从 %2 读取。请在 runner 中添加 --partition-table-offset %2。</translation>
    </message>
    <message>
        <source>More than %1 files are included.</source>
        <translation>包含的文件超过 %1 个。</translation>
    </message>
    <message>
        <source>The board &apos;%1&apos; is not known, so the chip goes by its name. Add &apos;variant&apos;.</source>
        <translation>开发板 &apos;%1&apos; 未知，因此按其名称推断芯片。请添加 &apos;variant&apos;。</translation>
    </message>
    <message>
        <source>No runner says how this Rust project is flashed. &apos;cargo espflash&apos; is assumed, which takes the table from ESP-IDF&apos;s settings.</source>
        <translation>没有 runner 说明此 Rust 项目如何烧录。假定使用 &apos;cargo espflash&apos;，它从 ESP-IDF 的设置中获取分区表。</translation>
    </message>
    <message>
        <source>espflash cannot read &apos;%1&apos; at %2, and is taken to ignore the whole file. Write it as in 8MB, 80MHz or dio.</source>
        <translation>espflash 无法读取 %2 处的 &apos;%1&apos;，假定它会忽略整个文件。请按 8MB、80MHz 或 dio 的形式书写。</translation>
    </message>
    <message>
        <source>From version 4, espflash wants this under [idf].</source>
        <translation>从版本 4 起，espflash 要求将此项放在 [idf] 下。</translation>
    </message>
    <message>
        <source>espflash writes the table at %1, just below the first partition. The project&apos;s bootloader is taken to read it there.</source>
        <translation>espflash 将分区表写在 %1，紧挨第一个分区之前。假定项目的引导加载程序从该处读取。</translation>
    </message>
    <message>
        <source>The board &apos;%1&apos; may have a default table of its own. Arduino&apos;s default is taken.</source>
        <translation>开发板 &apos;%1&apos; 可能有自己的默认分区表。现采用 Arduino 的默认分区表。</translation>
    </message>
    <message>
        <source>SPIFFS has to stay below 16 MB.</source>
        <translation>SPIFFS 必须小于 16 MB。</translation>
    </message>
    <message>
        <source>Choose a smaller size, or LittleFS.</source>
        <translation>请选择更小的大小，或改用 LittleFS。</translation>
    </message>
    <message>
        <source>&amp;Keep %1, for OTA updates</source>
        <translation>保留 %1 个，用于 OTA 更新(&amp;K)</translation>
    </message>
    <message>
        <source>&apos;%1&apos;</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>Drop This Change</source>
        <translation>放弃此更改</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>Changes of the layout are taken back with Undo.</source>
        <translation>布局的更改请用“撤销”取消。</translation>
    </message>
    <message>
        <source>Nothing touches the board until you apply these.</source>
        <translation>在应用这些更改之前，不会改动开发板。</translation>
    </message>
    <message>
        <source>Not applied: %1</source>
        <translation>不会应用：%1</translation>
    </message>
    <message>
        <source>Nothing is pending. Resize a partition, edit a file or install firmware, and it waits here for Apply.</source>
        <translation>没有待应用的更改。调整分区大小、编辑文件或安装固件后，更改会在此等待应用。</translation>
    </message>
    <message>
        <source>The pending changes wait for their board to be connected again.</source>
        <translation>待应用的更改正在等待其开发板重新连接。</translation>
    </message>
    <message>
        <source>Connect a board, or open a flash image, to see what this layout would change on it.</source>
        <translation>连接开发板或打开闪存镜像，即可查看此布局会带来哪些更改。</translation>
    </message>
    <message>
        <source>History of the Board</source>
        <translation>开发板的历史记录</translation>
    </message>
    <message>
        <source>Each change that you apply is listed here, and can be taken back.</source>
        <translation>每次应用的更改都会列在这里，并且可以撤销。</translation>
    </message>
    <message>
        <source>What goes where</source>
        <translation>内容去向</translation>
    </message>
    <message>
        <source>What the board holds in each of these goes to:</source>
        <translation>开发板上各分区的内容将移至：</translation>
    </message>
    <message>
        <source>after the table</source>
        <translation>分区表之后</translation>
    </message>
    <message>
        <source>Go On Anyway</source>
        <translation>仍然继续</translation>
    </message>
    <message>
        <source>If you go on anyway, the board may stop booting or lose data, perhaps for good.</source>
        <translation>如果仍然继续，开发板可能无法启动或丢失数据，且可能无法挽回。</translation>
    </message>
    <message>
        <source>Change It Anyway</source>
        <translation>仍然更改</translation>
    </message>
    <message>
        <source>Its firmware relies on it never changing.</source>
        <translation>固件依赖于它保持不变。</translation>
    </message>
    <message>
        <source>Set the Flash Size to %1</source>
        <translation>将闪存大小设为 %1</translation>
    </message>
    <message>
        <source>The size in the bootloader&apos;s header can be set to the board&apos;s.</source>
        <translation>可将引导程序头部中的大小设为开发板的闪存大小。</translation>
    </message>
    <message>
        <source>Make Room</source>
        <translation>腾出空间</translation>
    </message>
    <message>
        <source>The app slots can grow, at the cost of free space and then of the file system&apos;s spare room.</source>
        <translation>应用槽位可以增大：先占用空闲空间，再占用文件系统的余量。</translation>
    </message>
    <message>
        <source>Merge Them</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>In a merge, the firmware&apos;s file or key wins over the board&apos;s.</source>
        <translation>合并时，固件的文件或键会覆盖开发板上的。</translation>
    </message>
    <message>
        <source>Keep the Board&apos;s</source>
        <translation>保留开发板的</translation>
    </message>
    <message>
        <source>Take the Firmware&apos;s</source>
        <translation>采用固件的</translation>
    </message>
    <message>
        <source>Then &amp;restart the board, and check that it boots</source>
        <translation>之后重启开发板，并检查能否启动(&amp;R)</translation>
    </message>
    <message>
        <source>What &amp;Goes Where</source>
        <translation>内容去向(&amp;G)</translation>
    </message>
    <message>
        <source>Says which partition of the new table gets the contents of each old one.</source>
        <translation>指定每个旧分区的内容移到新分区表的哪个分区。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Nothing is written until you have seen the plan.</source>
        <translation>在您查看计划之前，不会写入任何内容。</translation>
    </message>
    <message>
        <source>This needs your decision. Nothing was written.</source>
        <translation>需要您做出决定。尚未写入任何内容。</translation>
    </message>
    <message>
        <source>A guard is overruled. The board may not boot afterwards.</source>
        <translation>已忽略一项保护。之后开发板可能无法启动。</translation>
    </message>
    <message>
        <source>Only what is listed here will change.</source>
        <translation>只有此处列出的内容会改变。</translation>
    </message>
    <message>
        <source>It cannot be backed up or undone.</source>
        <translation>此操作无法备份，也无法撤销。</translation>
    </message>
    <message>
        <source>Every sector that changes is backed up first, so it can be undone.</source>
        <translation>每个将更改的扇区都会先备份，因此可以撤销。</translation>
    </message>
    <message>
        <source>This reads %1 and writes %2, in about %3.</source>
        <translation>将读取 %1，写入 %2，约需 %3。</translation>
    </message>
    <message>
        <source>Writing. Keep the board plugged in.</source>
        <translation>正在写入。请保持开发板连接。</translation>
    </message>
    <message>
        <source>Overruled: %1</source>
        <translation>已忽略：%1</translation>
    </message>
    <message>
        <source>&amp;History and Undo…</source>
        <translation>历史记录与撤销(&amp;H)…</translation>
    </message>
    <message>
        <source>Undo…</source>
        <translation>撤销…</translation>
    </message>
    <message>
        <source>Load the Board&apos;s Table</source>
        <translation>载入开发板的分区表</translation>
    </message>
    <message>
        <source>Restarting the board, and listening to it…</source>
        <translation>正在重启开发板并监听…</translation>
    </message>
    <message>
        <source>Show the Console</source>
        <translation>显示控制台</translation>
    </message>
    <message>
        <source>This is the table on the board.</source>
        <translation>这是开发板上的分区表。</translation>
    </message>
    <message>
        <source>The board has %1 of flash, but its bootloader is built for %2. To use the rest, choose the larger size at the left.</source>
        <translation>开发板有 %1 闪存，但其引导程序是为 %2 构建的。要使用其余部分，请在左侧选择更大的容量。</translation>
    </message>
    <message>
        <source>The board has another table. Apply would give it the one that is open.</source>
        <translation>开发板上是另一个分区表。应用更改后将换成当前打开的分区表。</translation>
    </message>
    <message>
        <source>Use %1 Instead</source>
        <translation>改用 %1</translation>
    </message>
    <message>
        <source>Use the Previous Layout</source>
        <translation>使用之前的布局</translation>
    </message>
    <message>
        <source>&amp;Boot a Copy of an Image</source>
        <translation>启动镜像的副本(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Connect to an Image</source>
        <translation>连接到镜像(&amp;C)</translation>
    </message>
    <message>
        <source>Read A&amp;gain</source>
        <translation>重新读取(&amp;G)</translation>
    </message>
    <message>
        <source>The file is not a whole flash, so QEMU works on a copy. To keep what you change, back up the flash.</source>
        <translation>该文件不是完整的闪存，因此 QEMU 使用其副本。要保留更改，请备份闪存。</translation>
    </message>
    <message>
        <source>Convert to LittleFS</source>
        <translation>转换为 LittleFS</translation>
    </message>
    <message>
        <source>Partition</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>FAT without wear levelling</source>
        <translation>无磨损均衡的 FAT</translation>
    </message>
    <message>
        <source>&amp;Convert, with Its Files, to</source>
        <translation>连同文件转换为(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Format as an Empty</source>
        <translation>格式化为空的(&amp;F)</translation>
    </message>
    <message>
        <source>Boot it next.</source>
        <translation>下次启动它。</translation>
    </message>
    <message>
        <source>Erase all that it holds.</source>
        <translation>擦除其全部内容。</translation>
    </message>
    <message>
        <source>Convert it to %1, with its files.</source>
        <translation>连同文件转换为 %1。</translation>
    </message>
    <message>
        <source>Format it as an empty %1.</source>
        <translation>格式化为空的 %1。</translation>
    </message>
    <message>
        <source>Replace all that it holds with %1.</source>
        <translation>用 %1 替换其全部内容。</translation>
    </message>
    <message>
        <source>Resi&amp;ze…</source>
        <translation>调整大小(&amp;Z)…</translation>
    </message>
    <message>
        <source>Gives the selected partition a size that you type.</source>
        <translation>将所选分区设为您输入的大小。</translation>
    </message>
    <message>
        <source>&amp;Make Room for an App…</source>
        <translation>为应用腾出空间(&amp;M)…</translation>
    </message>
    <message>
        <source>For a sketch or an app that is too big: grows the app slots until it fits.</source>
        <translation>用于过大的程序或应用：增大应用槽位，直到能够容纳。</translation>
    </message>
    <message>
        <source>Tables and images (*.csv *.bin *.img *.yaml)</source>
        <translation>分区表和镜像 (*.csv *.bin *.img *.yaml)</translation>
    </message>
    <message>
        <source>Open a Project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Open a File…</source>
        <translation>打开文件…</translation>
    </message>
    <message>
        <source>A table, an app, or an image of a flash or a partition</source>
        <translation>分区表、应用，或闪存、分区的镜像</translation>
    </message>
    <message>
        <source>Open a Project…</source>
        <translation>打开项目…</translation>
    </message>
    <message>
        <source>ESP-IDF, Arduino, PlatformIO, Rust or ESPHome</source>
        <translation>ESP-IDF、Arduino、PlatformIO、Rust 或 ESPHome</translation>
    </message>
    <message>
        <source>New Layout…</source>
        <translation>新建布局…</translation>
    </message>
    <message>
        <source>From a preset, or from what your firmware needs</source>
        <translation>从预设开始，或按固件的需求生成</translation>
    </message>
    <message>
        <source>Saves the layout as a CSV. The board changes only with Apply.</source>
        <translation>将布局保存为 CSV。只有应用更改才会改动开发板。</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
    </message>
    <message>
        <source>%1 is an image of a flash.</source>
        <translation>%1 是闪存镜像。</translation>
    </message>
    <message>
        <source>Install It on the Board…</source>
        <translation>安装到开发板…</translation>
    </message>
    <message>
        <source>Disconnect, and Open It</source>
        <translation>断开并打开它</translation>
    </message>
    <message>
        <source>This table needs %1 of flash or more. If your board has less, choose its size at the left.</source>
        <translation>此分区表至少需要 %1 闪存。如果您的开发板更小，请在左侧选择其容量。</translation>
    </message>
    <message>
        <source>The layout is now checked against this app.</source>
        <translation>现在将依据此应用检查布局。</translation>
    </message>
    <message>
        <source>Install &amp;Firmware…</source>
        <translation>安装固件(&amp;F)…</translation>
    </message>
    <message>
        <source>Install Firmware</source>
        <translation>安装固件</translation>
    </message>
    <message>
        <source>Firmware and manifests (*.bin *.json)</source>
        <translation>固件和清单 (*.bin *.json)</translation>
    </message>
    <message>
        <source>Puts new firmware on the board, and keeps its settings and files.</source>
        <translation>将新固件写入开发板，并保留其设置和文件。</translation>
    </message>
    <message>
        <source>Install a Buil&amp;d Folder…</source>
        <translation>安装构建目录(&amp;D)…</translation>
    </message>
    <message>
        <source>Install a Build or a Project</source>
        <translation>安装构建或项目</translation>
    </message>
    <message>
        <source>Install %1, and keep the settings and files.</source>
        <translation>安装 %1，并保留设置和文件。</translation>
    </message>
    <message>
        <source>Replace everything on the board with %1.</source>
        <translation>用 %1 替换开发板上的全部内容。</translation>
    </message>
    <message>
        <source>Rescue a L&amp;ost Table</source>
        <translation>找回丢失的分区表(&amp;O)</translation>
    </message>
    <message>
        <source>Set the flash size in the bootloader&apos;s header to %1.</source>
        <translation>将引导程序头部中的闪存大小设为 %1。</translation>
    </message>
    <message>
        <source>Fit It to %1</source>
        <translation>适配到 %1</translation>
    </message>
    <message>
        <source>Check it, and apply it. The plan trusts the present table and will report losses, but only the table is written.</source>
        <translation>请检查后应用。计划以现有分区表为准，因此会报告丢失，但实际只写入分区表。</translation>
    </message>
    <message>
        <source>Check it, and apply it. Only the table is written.</source>
        <translation>请检查后应用。只会写入分区表。</translation>
    </message>
    <message>
        <source>Side Bar</source>
        <translation>侧边栏</translation>
    </message>
    <message>
        <source>A partition editor for ESP32-family chips. Free software under the GNU GPL, version 3 or later. It uses Qt, QCustomPlot, Material Icons and Espressif&apos;s flasher stub. Its translations are model-translated.</source>
        <translation>ESP32 系列芯片的分区编辑器。自由软件，采用 GNU GPL 第 3 版或更高版本。使用了 Qt、QCustomPlot、Material Icons 和乐鑫的烧录 stub。译文由模型翻译。</translation>
    </message>
    <message>
        <source>There are changes that have not been applied.</source>
        <translation>有尚未应用的更改。</translation>
    </message>
    <message>
        <source>They are listed under Changes.</source>
        <translation>它们列在“更改”中。</translation>
    </message>
    <message>
        <source>&amp;Drop Them</source>
        <translation>放弃它们(&amp;D)</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>重启</translation>
    </message>
    <message>
        <source>The firmware&apos;s baud rate</source>
        <translation>固件的波特率</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Boot a Copy in QEMU</source>
        <translation>在 QEMU 中启动副本</translation>
    </message>
    <message>
        <source>Run and Listen</source>
        <translation>运行并监听</translation>
    </message>
    <message>
        <source>The firmware has said nothing so far.</source>
        <translation>固件目前没有任何输出。</translation>
    </message>
    <message>
        <source>Connect a board, or open a flash image, to see what its firmware prints.</source>
        <translation>连接开发板或打开闪存镜像，即可查看固件的输出。</translation>
    </message>
    <message>
        <source>Boot a copy of the image in QEMU to see what its firmware prints.</source>
        <translation>在 QEMU 中启动镜像的副本，即可查看固件的输出。</translation>
    </message>
    <message>
        <source>The firmware is stopped while the board is read. Run it to see what it prints.</source>
        <translation>读取开发板期间固件处于停止状态。运行它即可查看其输出。</translation>
    </message>
    <message>
        <source>The firmware is stopped for work on the board.</source>
        <translation>固件已停止，以便对开发板进行操作。</translation>
    </message>
    <message>
        <source>QEMU boots a copy of %1. The file itself does not change.</source>
        <translation>QEMU 启动的是 %1 的副本，文件本身不会改变。</translation>
    </message>
    <message>
        <source>The port is gone. Waiting for it to come back.</source>
        <translation>端口已消失。正在等待其恢复。</translation>
    </message>
    <message>
        <source>The port is back.</source>
        <translation>端口已恢复。</translation>
    </message>
    <message>
        <source>Choose the chip under Layout, at the left.</source>
        <translation>请在左侧的“布局”中选择芯片。</translation>
    </message>
    <message>
        <source>%1, for the %2.</source>
        <translation>%1，用于 %2。</translation>
    </message>
    <message>
        <source>Built with ESP-IDF %1.</source>
        <translation>使用 ESP-IDF %1 构建。</translation>
    </message>
    <message>
        <source>Built with ESP-IDF %1, on %2.</source>
        <translation>使用 ESP-IDF %1 构建于 %2。</translation>
    </message>
    <message>
        <source>It is signed.</source>
        <translation>已签名。</translation>
    </message>
    <message>
        <source>Its checksums are right.</source>
        <translation>校验和正确。</translation>
    </message>
    <message>
        <source>Full Report</source>
        <translation>完整报告</translation>
    </message>
    <message>
        <source>Delete %1.</source>
        <translation>删除 %1。</translation>
    </message>
    <message>
        <source>Apply the layout to see what it holds.</source>
        <translation>应用布局后即可查看其内容。</translation>
    </message>
    <message>
        <source>Connect a board, or open a flash image, to see what it holds.</source>
        <translation>连接开发板或打开闪存镜像，即可查看其内容。</translation>
    </message>
    <message>
        <source>A pending change replaces this.</source>
        <translation>一项待应用的更改将替换它。</translation>
    </message>
    <message>
        <source>The firmware has run since this was read.</source>
        <translation>读取之后固件已运行过。</translation>
    </message>
    <message>
        <source>It has not been read yet, which takes about %1.</source>
        <translation>尚未读取，约需 %1。</translation>
    </message>
    <message>
        <source>It holds data, but no NVS, LittleFS, SPIFFS or FAT.</source>
        <translation>其中有数据，但不是 NVS、LittleFS、SPIFFS 或 FAT。</translation>
    </message>
    <message>
        <source>Make a File System</source>
        <translation>创建文件系统</translation>
    </message>
    <message>
        <source>The board is gone, so the last edit was not taken.</source>
        <translation>开发板已断开，因此最后一次编辑未被采纳。</translation>
    </message>
    <message>
        <source>Search the files</source>
        <translation>搜索文件</translation>
    </message>
    <message>
        <source>Edit %1.</source>
        <translation>编辑 %1。</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>添加文件…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>添加文件</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新建</translation>
    </message>
    <message>
        <source>Empty &amp;File…</source>
        <translation>空文件(&amp;F)…</translation>
    </message>
    <message>
        <source>Empty F&amp;older…</source>
        <translation>空文件夹(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Copy of a Folder…</source>
        <translation>文件夹的副本(&amp;C)…</translation>
    </message>
    <message>
        <source>Add a Folder</source>
        <translation>添加文件夹</translation>
    </message>
    <message>
        <source>Extract</source>
        <translation>提取</translation>
    </message>
    <message>
        <source>&amp;Selected…</source>
        <translation>所选(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;All…</source>
        <translation>全部(&amp;A)…</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>It is damaged, and cannot be read. It can be deleted or replaced.</source>
        <translation>它已损坏，无法读取。可以删除或替换。</translation>
    </message>
    <message>
        <source>Select a file to see or edit it. Drag files in to add them, and out to copy them.</source>
        <translation>选择文件以查看或编辑。拖入文件即可添加，拖出即可复制。</translation>
    </message>
    <message>
        <source>Add or replace %1.</source>
        <translation>添加或替换 %1。</translation>
    </message>
    <message>
        <source>Add %1.</source>
        <translation>添加 %1。</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>新建文件夹</translation>
    </message>
    <message>
        <source>New File</source>
        <translation>新建文件</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>没有匹配的结果。</translation>
    </message>
    <message>
        <source>No files yet. Drop files or folders here.</source>
        <translation>还没有文件。请将文件或文件夹拖到此处。</translation>
    </message>
    <message>
        <source>Text of the file</source>
        <translation>文件的文本</translation>
    </message>
    <message>
        <source>Bytes of the file</source>
        <translation>文件的字节</translation>
    </message>
    <message>
        <source>The file is empty. Type to fill it.</source>
        <translation>文件为空。输入即可填写。</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>Extract the file to see the other %1.</source>
        <translation>提取文件即可查看其余 %1。</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>键</translation>
    </message>
    <message>
        <source>No keys yet. Add one, or let the firmware store its settings.</source>
        <translation>还没有键。可以添加一个，或等待固件保存其设置。</translation>
    </message>
    <message>
        <source>Search the keys</source>
        <translation>搜索键</translation>
    </message>
    <message>
        <source>Add Key…</source>
        <translation>添加键…</translation>
    </message>
    <message>
        <source>Set %1.</source>
        <translation>设置 %1。</translation>
    </message>
    <message>
        <source>The type must be the one that the firmware reads. A blob is typed in hex.</source>
        <translation>类型必须与固件读取时所用的一致。blob 以十六进制输入。</translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation>添加键</translation>
    </message>
    <message>
        <source>Namespace</source>
        <translation>命名空间</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>键</translation>
    </message>
    <message>
        <source>Double-click, or press Enter, to change it.</source>
        <translation>双击或按回车键即可更改。</translation>
    </message>
    <message>
        <source>It does not fit a line. Extract it, or replace it with Add Key.</source>
        <translation>该值无法在一行内显示。请提取它，或用“添加键”替换它。</translation>
    </message>
    <message>
        <source>new, empty</source>
        <translation>新建，空</translation>
    </message>
    <message>
        <source>%1 (changed)</source>
        <translation>%1（已更改）</translation>
    </message>
    <message>
        <source>1 key</source>
        <translation>1 个键</translation>
    </message>
    <message>
        <source>%1 keys</source>
        <translation>%1 个键</translation>
    </message>
    <message>
        <source>%1, 1 file</source>
        <translation>%1，1 个文件</translation>
    </message>
    <message>
        <source>%1, %2 files</source>
        <translation>%1，%2 个文件</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>%1, cannot start</source>
        <translation>%1，无法启动</translation>
    </message>
    <message>
        <source>the choice of app</source>
        <translation>应用的选择</translation>
    </message>
    <message>
        <source>Whether it boots cannot be told.</source>
        <translation>无法判断能否启动。</translation>
    </message>
    <message>
        <source>It selects %1 in &apos;%2&apos;. Its checksums are not tested yet.</source>
        <translation>它选择了“%2”中的 %1。尚未检查校验和。</translation>
    </message>
    <message>
        <source>It boots %1 from &apos;%2&apos;.</source>
        <translation>它从“%2”启动 %1。</translation>
    </message>
    <message>
        <source>The file is one partition on its own.</source>
        <translation>该文件是单独的一个分区。</translation>
    </message>
    <message>
        <source>Nothing was written. It has been read again.</source>
        <translation>未写入任何内容。已重新读取。</translation>
    </message>
    <message>
        <source>This is another board, so the changes that were pending for the last one are dropped.</source>
        <translation>这是另一块开发板，因此已放弃上一块开发板的待应用更改。</translation>
    </message>
    <message>
        <source>Drop a change</source>
        <translation>放弃一项更改</translation>
    </message>
    <message>
        <source>A table, a project&apos;s folder, an app, a flash image or a partition&apos;s image.</source>
        <translation>分区表、项目文件夹、应用、闪存镜像或分区镜像。</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Boot &apos;%1&apos;</source>
        <translation>启动“%1”</translation>
    </message>
    <message>
        <source>Grow &apos;%1&apos; to %2</source>
        <translation>将“%1”增大到 %2</translation>
    </message>
    <message>
        <source>Give It %1</source>
        <translation>设为 %1</translation>
    </message>
    <message>
        <source>Use the Board&apos;s Chip</source>
        <translation>使用开发板的芯片</translation>
    </message>
    <message>
        <source>Use the Board&apos;s Offset</source>
        <translation>使用开发板的偏移</translation>
    </message>
    <message>
        <source>Rescue the Table</source>
        <translation>找回分区表</translation>
    </message>
    <message>
        <source>Install Firmware…</source>
        <translation>安装固件…</translation>
    </message>
    <message>
        <source>History…</source>
        <translation>历史记录…</translation>
    </message>
    <message>
        <source>Connect one to see what is on it, and to change it without losing data.</source>
        <translation>连接一块开发板，即可查看其内容，并在不丢失数据的情况下更改。</translation>
    </message>
    <message>
        <source>Partition image</source>
        <translation>分区镜像</translation>
    </message>
    <message>
        <source>Close the Image</source>
        <translation>关闭镜像</translation>
    </message>
    <message>
        <source>The firmware has the board until your next command.</source>
        <translation>在您下一次操作之前，开发板由固件使用。</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%2 处的 %1</translation>
    </message>
    <message>
        <source>It lies outside the table. Click to see it under Contents.</source>
        <translation>它位于分区表之外。点击即可在“内容”中查看。</translation>
    </message>
    <message>
        <source>Arduino uploads to fixed addresses, so its layouts have more rules.</source>
        <translation>Arduino 上传到固定地址，因此其布局有更多规则。</translation>
    </message>
    <message>
        <source>From the board</source>
        <translation>来自开发板</translation>
    </message>
    <message>
        <source>built-in table</source>
        <translation>内置分区表</translation>
    </message>
    <message>
        <source>Change an ESP32&apos;s flash layout, and keep its firmware, settings and files.</source>
        <translation>更改 ESP32 的闪存布局，同时保留其固件、设置和文件。</translation>
    </message>
    <message>
        <source>Plug in a board, and it appears here. If it does not, try another cable: many only charge.</source>
        <translation>插入开发板后，它会显示在这里。如果没有显示，请换一根线：很多线只能充电。</translation>
    </message>
    <message>
        <source>What you open is listed here. You can also drop a file or a folder on this window.</source>
        <translation>打开过的内容会列在这里。也可以将文件或文件夹拖到此窗口。</translation>
    </message>
    <message>
        <source>Open or create</source>
        <translation>打开或新建</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近打开</translation>
    </message>
    <message>
        <source>Another port or address</source>
        <translation>其他端口或地址</translation>
    </message>
    <message>
        <source>Connect a board</source>
        <translation>连接开发板</translation>
    </message>
    <message>
        <source>See what is on it.</source>
        <translation>查看其内容。</translation>
    </message>
    <message>
        <source>&amp;Partition</source>
        <translation>分区(&amp;P)</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用更改</translation>
    </message>
    <message>
        <source>Apply 1 Change</source>
        <translation>应用 1 项更改</translation>
    </message>
    <message>
        <source>Apply %1 Changes</source>
        <translation>应用 %1 项更改</translation>
    </message>
    <message>
        <source>Shows what the pending changes would do to the board, before anything is written.</source>
        <translation>在写入之前，显示待应用的更改会对开发板做什么。</translation>
    </message>
    <message>
        <source>Connect a board first, or open a flash image.</source>
        <translation>请先连接开发板，或打开闪存镜像。</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Rename &apos;%1&apos; to &apos;%2&apos;.</source>
        <translation>将“%1”重命名为“%2”。</translation>
    </message>
    <message>
        <source>Resize &apos;%1&apos; from %2 to %3.</source>
        <translation>将“%1”从 %2 调整为 %3。</translation>
    </message>
    <message>
        <source>Move &apos;%1&apos; to %2.</source>
        <translation>将“%1”移到 %2。</translation>
    </message>
    <message>
        <source>Change the type or flags of &apos;%1&apos;.</source>
        <translation>更改“%1”的类型或标志。</translation>
    </message>
    <message>
        <source>The restore replaces everything.</source>
        <translation>恢复操作会替换全部内容。</translation>
    </message>
    <message>
        <source>The firmware brings its own table.</source>
        <translation>固件自带分区表。</translation>
    </message>
    <message>
        <source>Other firmware was chosen after it.</source>
        <translation>之后又选择了其他固件。</translation>
    </message>
    <message>
        <source>Its partition is not in the layout.</source>
        <translation>其分区不在布局中。</translation>
    </message>
    <message>
        <source>Its partition now gets what another one holds.</source>
        <translation>其分区现在将接收另一个分区的内容。</translation>
    </message>
    <message>
        <source>The board no longer has that partition.</source>
        <translation>开发板上已没有该分区。</translation>
    </message>
    <message>
        <source>Write the table only. No data moves.</source>
        <translation>仅写入分区表。不移动任何数据。</translation>
    </message>
    <message>
        <source>Add &apos;%1&apos;, with %2.</source>
        <translation>添加“%1”，大小为 %2。</translation>
    </message>
    <message>
        <source>Remove &apos;%1&apos;.</source>
        <translation>移除“%1”。</translation>
    </message>
    <message>
        <source>Write the table anew.</source>
        <translation>重新写入分区表。</translation>
    </message>
    <message>
        <source>Drop that change, or let the contents go elsewhere.</source>
        <translation>请放弃该更改，或将内容移到别处。</translation>
    </message>
    <message>
        <source>To do it anyway, use --force.</source>
        <translation>如仍要执行，请使用 --force。</translation>
    </message>
    <message>
        <source>To set the size in its header too, use --set-flash-size %1.</source>
        <translation>要同时设置其头部中的大小，请使用 --set-flash-size %1。</translation>
    </message>
    <message>
        <source>What &apos;%1&apos; holds on the board needs %2, but the layout gives it %3.</source>
        <translation>“%1”在开发板上的内容需要 %2，但布局只给了 %3。</translation>
    </message>
    <message>
        <source>With its changes, &apos;%1&apos; may not fit: it should have %2, and has %3.</source>
        <translation>加上更改后，“%1”可能放不下：应有 %2，现有 %3。</translation>
    </message>
    <message>
        <source>The layout is for the %1, but the board is an %2.</source>
        <translation>布局是为 %1 设计的，但开发板是 %2。</translation>
    </message>
    <message>
        <source>The layout ends at %1, but the board has %2 of flash.</source>
        <translation>布局结束于 %1，但开发板只有 %2 闪存。</translation>
    </message>
    <message>
        <source>The %1 at %2, outside the table, is lost: a partition overlaps it. To keep it, give it a row that starts there.</source>
        <translation>位于 %2、分区表之外的 %1 将丢失：有分区与其重叠。要保留它，请添加一个从该处开始的分区。</translation>
    </message>
    <message>
        <source>Or name one with --move %1=NAME.</source>
        <translation>或用 --move %1=NAME 指定一个。</translation>
    </message>
    <message>
        <source>QEMU needs a whole flash of 2, 4, 8 or 16 MB, and %1 has %2.</source>
        <translation>QEMU 需要 2、4、8 或 16 MB 的完整闪存，而 %1 为 %2。</translation>
    </message>
    <message>
        <source>QEMU has at most 16 MB of flash, and %1 needs %2.</source>
        <translation>QEMU 最多支持 16 MB 闪存，而 %1 需要 %2。</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>已略去：%1</translation>
    </message>
    <message>
        <source>Some pending changes are left out. If you apply, they are dropped.</source>
        <translation>部分待处理的更改已略去。如果应用，它们将被丢弃。</translation>
    </message>
    <message>
        <source>The firmware starts when you disconnect, and may format what it cannot mount. If it cannot, install other firmware first.</source>
        <translation>断开连接时固件会启动，并可能格式化它无法挂载的内容。若它无法挂载，请先安装其他固件。</translation>
    </message>
    <message>
        <source>Finish the interrupted change, or go back, before the firmware runs.</source>
        <translation>请先完成或撤回中断的更改，再运行固件。</translation>
    </message>
    <message>
        <source>This is another board, or its table or its app has changed since it was read.</source>
        <translation>这是另一块开发板，或其分区表或应用在读取后已更改。</translation>
    </message>
    <message>
        <source>Change the subtype from &apos;%1&apos; to &apos;nvs&apos; in the table, since firmware finds NVS by it.</source>
        <translation>请在分区表中将子类型从“%1”改为“nvs”，因为固件靠它查找 NVS。</translation>
    </message>
    <message>
        <source>Change the subtype from &apos;%1&apos; to &apos;%2&apos; in the table if the firmware or an upload tool finds the partition by it. MicroPython goes by the name.</source>
        <translation>如果固件或上传工具靠子类型查找该分区，请在分区表中将其从“%1”改为“%2”。MicroPython 按名称查找。</translation>
    </message>
    <message>
        <source>It has wear levelling, as ESP-IDF and Arduino expect. MicroPython needs FAT without it (--no-wear-levelling).</source>
        <translation>它带有磨损均衡，符合 ESP-IDF 和 Arduino 的要求。MicroPython 需要不带磨损均衡的 FAT（--no-wear-levelling）。</translation>
    </message>
    <message>
        <source>It has changed on the board since it was read, and the edit replaces that.</source>
        <translation>它在读取后已在开发板上更改，此编辑会替换该更改。</translation>
    </message>
    <message>
        <source>The new firmware may not mount &apos;%1&apos;, and may format it. Convert it first (&apos;format --keep-files&apos;).</source>
        <translation>新固件可能无法挂载“%1”，并可能将其格式化。请先转换它（&apos;format --keep-files&apos;）。</translation>
    </message>
    <message>
        <source>The move %1 names a partition that another move names.</source>
        <translation>移动 %1 所指的分区已被另一项移动使用。</translation>
    </message>
    <message>
        <source>The move %1 joins partitions of different kinds.</source>
        <translation>移动 %1 连接了不同种类的分区。</translation>
    </message>
    <message>
        <source>The move %1 cannot be made.</source>
        <translation>无法进行移动 %1。</translation>
    </message>
    <message>
        <source>no table</source>
        <translation>无分区表</translation>
    </message>
    <message>
        <source>Apps and files may lie here, though no table lists them</source>
        <translation>此处可能有应用和文件，但没有分区表列出它们</translation>
    </message>
    <message>
        <source>The slots&apos; subtypes are guesses, and decide which app boots. If another one ran before, make that one boot (&apos;boot-slot&apos;).</source>
        <translation>各槽位的子类型是推测的，它们决定启动哪个应用。如果之前运行的是另一个应用，请让它启动（&apos;boot-slot&apos;）。</translation>
    </message>
    <message>
        <source>A file system, such as LittleFS, SPIFFS or FAT.</source>
        <translation>文件系统，例如 LittleFS、SPIFFS 或 FAT。</translation>
    </message>
    <message>
        <source>Test the Checksums</source>
        <translation>检查校验和</translation>
    </message>
    <message>
        <source>It does not boot. The Problems tab says why.</source>
        <translation>它无法启动。原因见“问题”。</translation>
    </message>
    <message>
        <source>It starts %1 in &apos;%2&apos;, which fails. The Problems tab says why.</source>
        <translation>它启动“%2”中的 %1，但会失败。原因见“问题”。</translation>
    </message>
    <message>
        <source>%1 is not a valid JSON object or list, from line %2 on. The firmware may reject it.</source>
        <translation>%1 从第 %2 行起不是有效的 JSON 对象或列表。固件可能会拒绝它。</translation>
    </message>
    <message>
        <source>The app in it is %1.</source>
        <translation>其中的应用是 %1。</translation>
    </message>
    <message>
        <source>After that: %1</source>
        <translation>之后：%1</translation>
    </message>
    <message>
        <source>This removes %1, and all apps but one are lost. The board can then be updated only by cable, and cannot fall back to an earlier app.</source>
        <translation>这将移除 %1，除一个应用外其余都会丢失。此后开发板只能通过线缆更新，且无法回退到较早的应用。</translation>
    </message>
    <message>
        <source>an unnamed app of %1</source>
        <translation>%1 的未命名应用</translation>
    </message>
    <message>
        <source>The chip is still in the flasher stub, since no reset reached it. Reset it by hand.</source>
        <translation>复位未能到达芯片，它仍在运行烧录 stub。请手动复位。</translation>
    </message>
    <message>
        <source>an Arduino sketch</source>
        <translation>Arduino 程序</translation>
    </message>
</context>
</TS>

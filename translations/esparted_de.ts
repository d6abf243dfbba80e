<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>ESParted</name>
    <message>
        <source>Rewrote the spellings in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partitions: %1, errors: %2, warnings: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewrite the spellings that ESP-IDF refuses. No partition moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fail on warnings too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ESP-IDF version that must know every keyword.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A built app that must fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A built bootloader that must end before the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The environment of platformio.ini to use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ignore the project around the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report every problem of a table or a project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert a table from CSV to binary, or back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The image is corrupt: its checksum or hash is wrong. Build or download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe an app or bootloader image.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many bytes of a custom description to show (default 64).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write &apos;new ota [--app-size SIZE]&apos;, &apos;new custom CONFIG.json&apos;, &apos;new PRESET&apos; or &apos;new --list&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the presets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For &apos;new ota&apos;: the size of each slot (default 1MB).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write to this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generate a layout.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no flash size &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use 1MB, 2MB, 4MB and so on, up to 128MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no chip &apos;%1&apos;. Use one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a version. Write it like 5.1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the bootloader is, for rows of type bootloader.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the recovery bootloader is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More subtype keywords, each like data,my_data,0x40.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flash that the table must fit, from 1MB to 128MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the table is (default 0x8000).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out the MD5 record, for bootloaders older than ESP-IDF 3.1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Require app sizes that suit secure boot (v1 if no version is given).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert a table that breaks ESP-IDF&apos;s rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does nothing, as verifying is the default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chip, such as esp32c3. It gives the bootloader&apos;s offset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The toolchain that uploads the firmware.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs a confirmation, and there is no terminal to ask on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add --yes to go ahead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write to the standard output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not ask for confirmation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;esparted-cli COMMAND --help&apos; lists a command&apos;s options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 device or I/O failure, 2 invalid input, 3 refused.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See &apos;esparted-cli %1--help&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no option %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 needs a value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not take --%2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 must be one of %2, not &apos;%3&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is one argument too many.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the result as one JSON object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print no status messages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation>Geben Sie einen Befehl an.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection to %1 was lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the cable and the board&apos;s power, then connect again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a serial port, socket://HOST:PORT or rfc2217://HOST:PORT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not speak RFC 2217.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For QEMU or a plain TCP bridge, use socket:// instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no port %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plug the board in with a data cable, and look at the list of ports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open %1 as a serial port: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have no permission to use %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add yourself to the group that owns it (usually dialout or uucp), then log in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port %1 is busy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the serial monitor or other program that uses it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot connect to %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the address, and that QEMU or the serial server is running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 bytes at %2 are not inside the %3 flash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This connection cannot reach flash above 16 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That takes the flasher stub, on an ESP32-S3, C5, C61 or P4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chip is in secure download mode, which does not let its flash be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flash is written and erased in whole sectors of 4 KB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In secure download mode, what is written cannot be verified.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the board&apos;s BOOT button, press and release RESET (EN), and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chip on %1 is in download mode, but gives no answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the wire to the chip&apos;s RX pin, and that nothing else drives it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chip on %1 starts its firmware instead of download mode, and gives no answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no answer from a chip on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A socket cannot reset the chip, so start it in download mode first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chip identifies itself as %1, which is no known ESP32.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ESP8266 is not supported. A new chip may need a newer ESParted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the cable and the board&apos;s power, or try a lower baud rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chip stopped answering.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data from the chip keeps arriving damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chip refused command %1 with error %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot run at %2 baud.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A different board is on %1 now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flasher stub did not start, and the chip no longer answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restart the chip in download mode, and connect without the stub.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flasher stub cannot be used, so the slower ROM loader does the work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chip answers, but its flash does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the board&apos;s power, and disconnect anything on the flash or strapping pins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flash id %1 does not tell its size, so 4 MB is assumed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chip no longer answers at %1 baud.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restart the chip in download mode, and connect at a lower baud rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection is unreliable, so it slows down to %1 baud.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flash at %1 does not hold what was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flash may be worn or protected, or a bad cable may have sent the data elsewhere. Check the cable and the power, and compare the board with a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>QEMU emulates the ESP32, ESP32-C3 and ESP32-S3, but not the %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Espressif&apos;s QEMU (%1) is not installed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The QEMU at %1 lacks the machine %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install Espressif&apos;s QEMU with &quot;idf_tools.py install qemu-%1&quot;, or download it from https://github.com/espressif/qemu/releases and set ESPARTED_QEMU_DIR to its folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a file that QEMU can read and write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>QEMU needs a flash image of 2, 4, 8 or 16 MB, and %1 has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill it up to the flash size with 0xff bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>QEMU stopped: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot create the folder %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the folder, its permissions and the free space, or choose another place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; was saved as &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAT%1 with %2-byte sectors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAT%1 with %2-byte sectors and wear levelling in safety mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAT%1 with %2-byte sectors and wear levelling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not supported; only FAT12 and FAT16 are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the size of this partition as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The boot sector of the FAT file system is damaged or missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The FAT file system spans %1, but its partition has only %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The FAT file system is damaged at &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Have the firmware remove that file or check the file system, then try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file system holds too many files or nests them too deeply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wear-levelling state of the FAT partition is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data is cut short or damaged: it refers to bytes past its end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The LittleFS file system is damaged at block %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LittleFS disk version %1.%2 is not supported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The attributes of &quot;%1&quot; are too large to be rebuilt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NVS version %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NVS version %1 (damaged entries that the firmware discards: %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The NVS key &quot;%1&quot; has the unknown type %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The NVS partition has no intact page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NVS version %1 is not supported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The NVS partition is encrypted, or all of its entries are damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value of the NVS key &quot;%1&quot; is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Have the firmware write or erase that key, then try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The NVS partition holds too many keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 contents do not fit in %2; they need at least %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %1 partition can be at most %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of a %1 partition must be a multiple of 4 KB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rebuilt %1 partition does not read back the same as the original.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SPIFFS with %1-byte pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SPIFFS with %1-byte pages, %2-byte names and %3-byte times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SPIFFS file system is damaged at block %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SPIFFS file system spans %1, but its partition has only %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SPIFFS file &quot;%1&quot; is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The files do not show which name length this SPIFFS has, so it cannot be rebuilt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The image is cut short: it has %1 bytes, and its headers ask for at least %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build or download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an ELF file, not a flash image.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the .bin that is built beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a partition table, not an app or a bootloader.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no image at the start: it is empty or erased.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If this is a whole flash, open it as a flash image.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an ESP8266 image, and ESParted is for the ESP32 family.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This image looks encrypted or compressed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the plain .bin from the build.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The image&apos;s header is corrupt, or it is for an unknown chip (id %1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an app or bootloader image: it does not start with 0xE9.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The image is corrupt: segment %1 claims %2 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESP-IDF&apos;s default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovery bootloader offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Secure boot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extra subtypes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESP-IDF version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>platformio.ini has no environment &apos;%1&apos;. It has: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Environment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PlatformIO&apos;s default; a board may name another</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no sdkconfig, platformio.ini or sketch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the project&apos;s top folder, or its CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read the project file %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>App</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bootloader</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flash size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>built-in (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The partition scheme &apos;%1&apos; is not among ESParted&apos;s presets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arduino&apos;s default; the IDE&apos;s menu may name another</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>beside the sketch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the path.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its permissions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The offset or size of &apos;%1&apos; does not fit in 32 bits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table is damaged; make it again from its CSV or a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The partition table&apos;s MD5 checksum does not match its entries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The partition table holds no valid entry at byte %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The partition table has no end marker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has %1 entries, but only %2 fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESP-IDF&apos;s CSV cannot hold the name &apos;%1&apos;, because of the &apos;%2&apos; in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; would not stay one field of the CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line is not a partition. Separate its fields with commas, or start it with # to make it a comment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The environment variable %1 is not set. Set it, or write its value here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type is missing. Most partitions are app or data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a type. Use %2, or a number from 0x40 to 0xfe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An app needs a subtype: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A custom type takes a number up to 0xfe as its subtype, not &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a subtype of %2. Use %3, or a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recovery bootloader&apos;s offset is not known. Give it in the settings, or with --recovery-bootloader-offset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bootloader&apos;s offset is not known. Choose the chip, or give --primary-bootloader-offset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size is missing. Write it like 64K or 0x10000.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a flag. Use encrypted, readonly, or both with a colon between.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESP-IDF ignores &apos;%1&apos; in the seventh column. Join flags with a colon, in the sixth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The columns must be in the order Name, Type, SubType, Offset, Size, Flags.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a spreadsheet or an archive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This looks like firmware or a flash image, not a partition table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it as a flash image, or as an app.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is neither CSV text nor a binary partition table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that it is the right file, and complete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the table in the editor, which offers another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESP-IDF only takes commas between fields.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESP-IDF does not take quotes around fields.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESP-IDF only takes a comment on its own line, or after the sixth comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESP-IDF cannot read this file&apos;s encoding. Save it as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESP-IDF refuses this line because it is not UTF-8. The fix reads it as Windows-1252.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESP-IDF refuses a row of empty fields.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESP-IDF takes this line for a partition. Start it with # to make it a comment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESP-IDF refuses &apos;%1&apos;. Write %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give flags as &quot;encrypted&quot;: true or &quot;readonly&quot;: true.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name has more than 15 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>invalid type &apos;%1&apos; (use: %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>invalid subtype &apos;%1&apos; (use: %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size is zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset 0 belongs to the bootloader.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The configuration has no partitions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give &quot;partitions&quot;: a list of objects with name, type, subtype and size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partition &apos;%1&apos;: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid JSON: %1, near byte %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON must be an object, in braces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single app</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single large app</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factory app and two OTA slots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, with core dump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, with encrypted NVS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, with TEE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two large OTA slots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 flash: %2 app with OTA, %3 %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 flash: %2 app, %3 %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no preset &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;esparted-cli new --list&apos; names them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This layout needs %1, and the flash has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a larger flash or smaller partitions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file system needs a size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The app size must be a multiple of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read the extra subtype &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the type, a name and a hex value, such as data,my_data,0x40.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The extra subtype &apos;%1&apos; has the same value as &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it a value that is not in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no more room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This partition has a fixed size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cannot be moved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A writable NVS needs 12 KB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The app needs %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some rows cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the marked cells first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That does not fit in %1 of flash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make another partition smaller, or choose a larger flash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flash size is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table is full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a partition first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no app or file system to enlarge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a partition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are fewer than two OTA slots.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no free sector here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has to stay where it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number of bytes. Write it in K or in hex.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; could be decimal, octal or hex. Remove the leading zero, or start it with 0x.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The separator in &apos;%1&apos; could mark a fraction or thousands. Write it without one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; looks like hex without its prefix. Start it with 0x.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number. Write it like 64K, 1M, 0x10000 or 4096.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must lie between 0 and 0xffffffff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The app (%1) fits no app partition. The largest, &apos;%2&apos;, is %3 too small.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The app (%1) does not fit &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The app leaves only %1 free in &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no app partition to hold the app.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bootloader ends at %1, past the table at %2. Move the table to %3 or later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are both %3. The bootloader and the firmware would each pick another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no ota_%1. The bootloader counts slots from ota_0 without gaps, so it cannot select &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is smaller than &apos;%2&apos;, so an update may not fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; reaches past 16 MB. Code runs from there only on some chips, with the bootloader&apos;s experimental 32-bit addressing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no factory, OTA or test app, so the board has nothing to boot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are OTA slots but no otadata partition, so an update can never be selected to boot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The offset of &apos;%1&apos; must lie between 0 and 0xffffffff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; would end at %2, before its start at %3. A negative size is the address to end at.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of &apos;%1&apos; must be below 4 GB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; repeats &apos;%2&apos;. There can be only one partition of this subtype.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be exactly 8 KB: two sectors, so that a power cut leaves one intact.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A writable NVS needs at least 12 KB. Enlarge &apos;%1&apos;, or flag it readonly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NVS refuses to open &apos;%1&apos; once flash encryption is on. It encrypts itself, with an nvs_keys partition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The firmware has to write to &apos;%1&apos;, so it cannot be readonly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has flag bits without a name (%2). ESParted keeps them; ESP-IDF drops them when it builds from CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No NVS partition is named &apos;nvs&apos;, the one that Wi-Fi, Bluetooth and nvs_flash_init() open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename to &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make it %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the flag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix all spellings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sort the rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shrink to fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill the flash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange for Arduino</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the table to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make equal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add otadata</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an app</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renumber the slots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 bytes. Keep it to 15, or firmware may not find the partition by name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This partition has no name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name &apos;%1&apos; holds quotes, slashes or unprintable characters, and ESP-IDF stores them as part of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another partition is already named &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are the same once cut to 16 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is the keyword of another kind of partition. Check the type and subtype.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table cannot be at %1. It must be on a 4 KB boundary, after the bootloader at %2 and inside the flash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts at %2, which is not a multiple of %3. The next such address is %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of the app &apos;%1&apos; must be a multiple of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; ends inside a 4 KB sector, so firmware cannot erase all of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no room at all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; ends %2 past the end of the %3 flash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts at %2, but the bootloader and the table take everything below %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts at %2, inside &apos;%3&apos;, which ends at %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; lies before &apos;%2&apos; but is listed after it. ESP-IDF needs the rows in address order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last %1 of the flash are not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESP-IDF %1 does not know &apos;%2&apos;, which came with %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arduino always uploads the sketch to 0x10000, and no app partition starts there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arduino always resets the boot slot at 0xe000, so &apos;%1&apos; has to start there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arduino overwrites 0xe000 to 0x10000 on every upload, which damages &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>

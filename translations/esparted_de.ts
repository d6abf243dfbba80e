<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>ESParted</name>
    <message>
        <source>Rewrote the spellings in %1.</source>
        <translation>Die Schreibweisen in %1 wurden korrigiert.</translation>
    </message>
    <message>
        <source>Partitions: %1, errors: %2, warnings: %3.</source>
        <translation>Partitionen: %1, Fehler: %2, Warnungen: %3.</translation>
    </message>
    <message>
        <source>Rewrite the spellings that ESP-IDF refuses. No partition moves.</source>
        <translation>Schreibweisen korrigieren, die ESP-IDF ablehnt. Keine Partition wird verschoben.</translation>
    </message>
    <message>
        <source>Fail on warnings too.</source>
        <translation>Auch bei Warnungen fehlschlagen.</translation>
    </message>
    <message>
        <source>The ESP-IDF version that must know every keyword.</source>
        <translation>Die ESP-IDF-Version, die jedes Schlüsselwort kennen muss.</translation>
    </message>
    <message>
        <source>A built app that must fit.</source>
        <translation>Eine gebaute App, die hineinpassen muss.</translation>
    </message>
    <message>
        <source>A built bootloader that must end before the table.</source>
        <translation>Ein gebauter Bootloader, der vor der Tabelle enden muss.</translation>
    </message>
    <message>
        <source>The environment of platformio.ini to use.</source>
        <translation>Die zu verwendende Umgebung aus platformio.ini.</translation>
    </message>
    <message>
        <source>Ignore the project around the file.</source>
        <translation>Das Projekt um die Datei herum ignorieren.</translation>
    </message>
    <message>
        <source>Report every problem of a table or a project.</source>
        <translation>Alle Probleme einer Tabelle oder eines Projekts melden.</translation>
    </message>
    <message>
        <source>Convert a table from CSV to binary, or back.</source>
        <translation>Eine Tabelle von CSV in binär umwandeln oder zurück.</translation>
    </message>
    <message>
        <source>The image is corrupt: its checksum or hash is wrong. Build or download it again.</source>
        <translation>Das Image ist beschädigt: Prüfsumme oder Hash stimmt nicht. Bauen oder laden Sie es erneut.</translation>
    </message>
    <message>
        <source>Describe an app or bootloader image.</source>
        <translation>Ein App- oder Bootloader-Image beschreiben.</translation>
    </message>
    <message>
        <source>How many bytes of a custom description to show (default 64).</source>
        <translation>Wie viele Bytes einer eigenen Beschreibung gezeigt werden (Standard 64).</translation>
    </message>
    <message>
        <source>Write &apos;new ota [--app-size SIZE]&apos;, &apos;new custom CONFIG.json&apos;, &apos;new PRESET&apos; or &apos;new --list&apos;.</source>
        <translation>Schreiben Sie &apos;new ota [--app-size SIZE]&apos;, &apos;new custom CONFIG.json&apos;, &apos;new PRESET&apos; oder &apos;new --list&apos;.</translation>
    </message>
    <message>
        <source>Name the presets.</source>
        <translation>Die Vorlagen auflisten.</translation>
    </message>
    <message>
        <source>For &apos;new ota&apos;: the size of each slot (default 1MB).</source>
        <translation>Für &apos;new ota&apos;: die Größe jedes Slots (Standard 1MB).</translation>
    </message>
    <message>
        <source>Write to this file.</source>
        <translation>In diese Datei schreiben.</translation>
    </message>
    <message>
        <source>Generate a layout.</source>
        <translation>Ein Layout erzeugen.</translation>
    </message>
    <message>
        <source>There is no flash size &apos;%1&apos;.</source>
        <translation>Die Flash-Größe „%1“ gibt es nicht.</translation>
    </message>
    <message>
        <source>Use 1MB, 2MB, 4MB and so on, up to 128MB.</source>
        <translation>Verwenden Sie 1MB, 2MB, 4MB usw. bis 128MB.</translation>
    </message>
    <message>
        <source>There is no chip &apos;%1&apos;. Use one of: %2.</source>
        <translation>Den Chip „%1“ gibt es nicht. Möglich sind: %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a version. Write it like 5.1.</source>
        <translation>„%1“ ist keine Version. Schreiben Sie z. B. 5.1.</translation>
    </message>
    <message>
        <source>Where the bootloader is, for rows of type bootloader.</source>
        <translation>Die Adresse des Bootloaders, für Zeilen vom Typ bootloader.</translation>
    </message>
    <message>
        <source>Where the recovery bootloader is.</source>
        <translation>Die Adresse des Recovery-Bootloaders.</translation>
    </message>
    <message>
        <source>More subtype keywords, each like data,my_data,0x40.</source>
        <translation>Weitere Subtyp-Schlüsselwörter, jeweils wie data,my_data,0x40.</translation>
    </message>
    <message>
        <source>The flash that the table must fit, from 1MB to 128MB.</source>
        <translation>Der Flash, in den die Tabelle passen muss, von 1MB bis 128MB.</translation>
    </message>
    <message>
        <source>Where the table is (default 0x8000).</source>
        <translation>Die Adresse der Tabelle (Standard 0x8000).</translation>
    </message>
    <message>
        <source>Leave out the MD5 record, for bootloaders older than ESP-IDF 3.1.</source>
        <translation>Den MD5-Eintrag weglassen, für Bootloader vor ESP-IDF 3.1.</translation>
    </message>
    <message>
        <source>Require app sizes that suit secure boot (v1 if no version is given).</source>
        <translation>App-Größen verlangen, die zu Secure Boot passen (v1, wenn keine Version angegeben ist).</translation>
    </message>
    <message>
        <source>Convert a table that breaks ESP-IDF&apos;s rules.</source>
        <translation>Auch eine Tabelle umwandeln, die gegen die Regeln von ESP-IDF verstößt.</translation>
    </message>
    <message>
        <source>Does nothing, as verifying is the default.</source>
        <translation>Ohne Wirkung, da standardmäßig geprüft wird.</translation>
    </message>
    <message>
        <source>The chip, such as esp32c3. It gives the bootloader&apos;s offset.</source>
        <translation>Der Chip, z. B. esp32c3. Er bestimmt den Offset des Bootloaders.</translation>
    </message>
    <message>
        <source>The toolchain that uploads the firmware.</source>
        <translation>Die Toolchain, die die Firmware hochlädt.</translation>
    </message>
    <message>
        <source>This needs a confirmation, and there is no terminal to ask on.</source>
        <translation>Dies muss bestätigt werden, aber es gibt kein Terminal für die Rückfrage.</translation>
    </message>
    <message>
        <source>Add --yes to go ahead.</source>
        <translation>Fügen Sie --yes hinzu, um fortzufahren.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>Cannot write to the standard output.</source>
        <translation>Auf die Standardausgabe kann nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>Do not ask for confirmation.</source>
        <translation>Nicht nach einer Bestätigung fragen.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Aufruf: %1</translation>
    </message>
    <message>
        <source>&apos;esparted-cli COMMAND --help&apos; lists a command&apos;s options.</source>
        <translation>&apos;esparted-cli COMMAND --help&apos; listet die Optionen eines Befehls auf.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 device or I/O failure, 2 invalid input, 3 refused.</source>
        <translation>Exit-Status: 0 erledigt, 1 Geräte- oder E/A-Fehler, 2 ungültige Eingabe, 3 verweigert.</translation>
    </message>
    <message>
        <source>See &apos;esparted-cli %1--help&apos;.</source>
        <translation>Siehe &apos;esparted-cli %1--help&apos;.</translation>
    </message>
    <message>
        <source>There is no command &apos;%1&apos;.</source>
        <translation>Den Befehl „%1“ gibt es nicht.</translation>
    </message>
    <message>
        <source>There is no option %1.</source>
        <translation>Die Option %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>--%1 takes no value.</source>
        <translation>--%1 nimmt keinen Wert an.</translation>
    </message>
    <message>
        <source>--%1 needs a value.</source>
        <translation>--%1 braucht einen Wert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not take --%2.</source>
        <translation>„%1“ kennt --%2 nicht.</translation>
    </message>
    <message>
        <source>--%1 must be one of %2, not &apos;%3&apos;.</source>
        <translation>--%1 muss eines von %2 sein, nicht „%3“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is one argument too many.</source>
        <translation>„%1“ ist ein Argument zu viel.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs %2.</source>
        <translation>„%1“ braucht %2.</translation>
    </message>
    <message>
        <source>Print the result as one JSON object.</source>
        <translation>Das Ergebnis als ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>Print no status messages.</source>
        <translation>Keine Statusmeldungen ausgeben.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version anzeigen.</translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation>Geben Sie einen Befehl an.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>The connection to %1 was lost.</source>
        <translation>Die Verbindung zu %1 wurde unterbrochen.</translation>
    </message>
    <message>
        <source>Check the cable and the board&apos;s power, then connect again.</source>
        <translation>Prüfen Sie Kabel und Stromversorgung des Boards und verbinden Sie erneut.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port.</source>
        <translation>„%1“ ist kein Port.</translation>
    </message>
    <message>
        <source>Give a serial port, socket://HOST:PORT or rfc2217://HOST:PORT.</source>
        <translation>Geben Sie einen seriellen Port, socket://HOST:PORT oder rfc2217://HOST:PORT an.</translation>
    </message>
    <message>
        <source>%1 does not speak RFC 2217.</source>
        <translation>%1 spricht kein RFC 2217.</translation>
    </message>
    <message>
        <source>For QEMU or a plain TCP bridge, use socket:// instead.</source>
        <translation>Verwenden Sie für QEMU oder eine einfache TCP-Brücke socket://.</translation>
    </message>
    <message>
        <source>There is no port %1.</source>
        <translation>Den Port %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>Plug the board in with a data cable, and look at the list of ports.</source>
        <translation>Schließen Sie das Board mit einem Datenkabel an und sehen Sie in der Portliste nach.</translation>
    </message>
    <message>
        <source>Cannot open %1 as a serial port: %2.</source>
        <translation>%1 lässt sich nicht als serieller Port öffnen: %2.</translation>
    </message>
    <message>
        <source>You have no permission to use %1.</source>
        <translation>Sie haben keine Berechtigung für %1.</translation>
    </message>
    <message>
        <source>The port %1 is busy.</source>
        <translation>Der Port %1 ist belegt.</translation>
    </message>
    <message>
        <source>Close the serial monitor or other program that uses it.</source>
        <translation>Schließen Sie den seriellen Monitor oder das Programm, das ihn verwendet.</translation>
    </message>
    <message>
        <source>Cannot connect to %1: %2.</source>
        <translation>Keine Verbindung zu %1: %2.</translation>
    </message>
    <message>
        <source>Check the address, and that QEMU or the serial server is running.</source>
        <translation>Prüfen Sie die Adresse und ob QEMU oder der serielle Server läuft.</translation>
    </message>
    <message>
        <source>The %1 bytes at %2 are not inside the %3 flash.</source>
        <translation>Die %1 Bytes bei %2 liegen nicht im Flash von %3.</translation>
    </message>
    <message>
        <source>This connection cannot reach flash above 16 MB.</source>
        <translation>Diese Verbindung erreicht keinen Flash oberhalb von 16 MB.</translation>
    </message>
    <message>
        <source>The chip is in secure download mode, which does not let its flash be read.</source>
        <translation>Der Chip ist im sicheren Download-Modus, in dem sich der Flash nicht lesen lässt.</translation>
    </message>
    <message>
        <source>Flash is written and erased in whole sectors of 4 KB.</source>
        <translation>Flash wird in ganzen Sektoren zu 4 KB geschrieben und gelöscht.</translation>
    </message>
    <message>
        <source>In secure download mode, what is written cannot be verified.</source>
        <translation>Im sicheren Download-Modus lässt sich Geschriebenes nicht überprüfen.</translation>
    </message>
    <message>
        <source>Hold the board&apos;s BOOT button, press and release RESET (EN), and try again.</source>
        <translation>Halten Sie die BOOT-Taste gedrückt, drücken Sie kurz RESET (EN) und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The chip on %1 is in download mode, but gives no answer.</source>
        <translation>Der Chip an %1 ist im Download-Modus, antwortet aber nicht.</translation>
    </message>
    <message>
        <source>Check the wire to the chip&apos;s RX pin, and that nothing else drives it.</source>
        <translation>Prüfen Sie die Leitung zum RX-Pin des Chips und dass nichts anderes sie treibt.</translation>
    </message>
    <message>
        <source>A socket cannot reset the chip, so start it in download mode first.</source>
        <translation>Ein Socket kann den Chip nicht zurücksetzen. Starten Sie ihn zuerst im Download-Modus.</translation>
    </message>
    <message>
        <source>The chip identifies itself as %1, which is no known ESP32.</source>
        <translation>Der Chip meldet sich als %1, was kein bekannter ESP32 ist.</translation>
    </message>
    <message>
        <source>The ESP8266 is not supported. A new chip may need a newer ESParted.</source>
        <translation>Der ESP8266 wird nicht unterstützt. Ein neuer Chip braucht eventuell ein neueres ESParted.</translation>
    </message>
    <message>
        <source>Check the cable and the board&apos;s power, or try a lower baud rate.</source>
        <translation>Prüfen Sie Kabel und Stromversorgung oder versuchen Sie eine niedrigere Baudrate.</translation>
    </message>
    <message>
        <source>The chip stopped answering.</source>
        <translation>Der Chip antwortet nicht mehr.</translation>
    </message>
    <message>
        <source>Data from the chip keeps arriving damaged.</source>
        <translation>Die Daten vom Chip kommen wiederholt beschädigt an.</translation>
    </message>
    <message>
        <source>The chip refused command %1 with error %2.</source>
        <translation>Der Chip hat den Befehl %1 mit Fehler %2 abgelehnt.</translation>
    </message>
    <message>
        <source>%1 cannot run at %2 baud.</source>
        <translation>%1 kann nicht mit %2 Baud laufen.</translation>
    </message>
    <message>
        <source>A different board is on %1 now.</source>
        <translation>An %1 hängt jetzt ein anderes Board.</translation>
    </message>
    <message>
        <source>The flasher stub did not start, and the chip no longer answers.</source>
        <translation>Der Flasher-Stub ist nicht gestartet, und der Chip antwortet nicht mehr.</translation>
    </message>
    <message>
        <source>Restart the chip in download mode, and connect without the stub.</source>
        <translation>Starten Sie den Chip neu im Download-Modus und verbinden Sie ohne Stub.</translation>
    </message>
    <message>
        <source>The flasher stub cannot be used, so the slower ROM loader does the work.</source>
        <translation>Der Flasher-Stub ist nicht verwendbar, daher arbeitet der langsamere ROM-Loader.</translation>
    </message>
    <message>
        <source>The chip answers, but its flash does not.</source>
        <translation>Der Chip antwortet, sein Flash aber nicht.</translation>
    </message>
    <message>
        <source>Check the board&apos;s power, and disconnect anything on the flash or strapping pins.</source>
        <translation>Prüfen Sie die Stromversorgung und trennen Sie alles von den Flash- und Strapping-Pins.</translation>
    </message>
    <message>
        <source>The flash id %1 does not tell its size, so 4 MB is assumed.</source>
        <translation>Die Flash-ID %1 verrät die Größe nicht, daher werden 4 MB angenommen.</translation>
    </message>
    <message>
        <source>The chip no longer answers at %1 baud.</source>
        <translation>Der Chip antwortet bei %1 Baud nicht mehr.</translation>
    </message>
    <message>
        <source>Restart the chip in download mode, and connect at a lower baud rate.</source>
        <translation>Starten Sie den Chip neu im Download-Modus und verbinden Sie mit niedrigerer Baudrate.</translation>
    </message>
    <message>
        <source>The connection is unreliable, so it slows down to %1 baud.</source>
        <translation>Die Verbindung ist unzuverlässig und wird auf %1 Baud verlangsamt.</translation>
    </message>
    <message>
        <source>The flash at %1 does not hold what was written.</source>
        <translation>Der Flash bei %1 enthält nicht, was geschrieben wurde.</translation>
    </message>
    <message>
        <source>The flash may be worn or protected, or a bad cable may have sent the data elsewhere. Check the cable and the power, and compare the board with a backup.</source>
        <translation>Der Flash ist vielleicht abgenutzt oder geschützt, oder ein schlechtes Kabel hat die Daten fehlgeleitet. Prüfen Sie Kabel und Strom und vergleichen Sie das Board mit einer Sicherung.</translation>
    </message>
    <message>
        <source>QEMU emulates the ESP32, ESP32-C3 and ESP32-S3, but not the %1.</source>
        <translation>QEMU emuliert den ESP32, ESP32-C3 und ESP32-S3, aber nicht den %1.</translation>
    </message>
    <message>
        <source>Espressif&apos;s QEMU (%1) is not installed.</source>
        <translation>Espressifs QEMU (%1) ist nicht installiert.</translation>
    </message>
    <message>
        <source>The QEMU at %1 lacks the machine %2.</source>
        <translation>Dem QEMU unter %1 fehlt die Maschine %2.</translation>
    </message>
    <message>
        <source>Install Espressif&apos;s QEMU with &quot;idf_tools.py install qemu-%1&quot;, or download it from https://github.com/espressif/qemu/releases and set ESPARTED_QEMU_DIR to its folder.</source>
        <translation>Installieren Sie Espressifs QEMU mit &quot;idf_tools.py install qemu-%1&quot;, oder laden Sie es von https://github.com/espressif/qemu/releases und setzen Sie ESPARTED_QEMU_DIR auf seinen Ordner.</translation>
    </message>
    <message>
        <source>%1 is not a file that QEMU can read and write.</source>
        <translation>%1 ist keine Datei, die QEMU lesen und schreiben kann.</translation>
    </message>
    <message>
        <source>QEMU stopped: %1</source>
        <translation>QEMU wurde beendet: %1</translation>
    </message>
    <message>
        <source>Cannot create the folder %1.</source>
        <translation>Der Ordner %1 kann nicht angelegt werden.</translation>
    </message>
    <message>
        <source>Check the folder, its permissions and the free space, or choose another place.</source>
        <translation>Prüfen Sie den Ordner, seine Rechte und den freien Platz, oder wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was saved as &quot;%2&quot;.</source>
        <translation>„%1“ wurde als „%2“ gespeichert.</translation>
    </message>
    <message>
        <source>FAT%1 with %2-byte sectors</source>
        <translation>FAT%1 mit %2-Byte-Sektoren</translation>
    </message>
    <message>
        <source>FAT%1 with %2-byte sectors and wear levelling in safety mode</source>
        <translation>FAT%1 mit %2-Byte-Sektoren und Wear-Levelling im Sicherheitsmodus</translation>
    </message>
    <message>
        <source>FAT%1 with %2-byte sectors and wear levelling</source>
        <translation>FAT%1 mit %2-Byte-Sektoren und Wear-Levelling</translation>
    </message>
    <message>
        <source>%1 is not supported; only FAT12 and FAT16 are.</source>
        <translation>%1 wird nicht unterstützt, nur FAT12 und FAT16.</translation>
    </message>
    <message>
        <source>Keep the size of this partition as it is.</source>
        <translation>Lassen Sie die Größe dieser Partition unverändert.</translation>
    </message>
    <message>
        <source>The boot sector of the FAT file system is damaged or missing.</source>
        <translation>Der Bootsektor des FAT-Dateisystems ist beschädigt oder fehlt.</translation>
    </message>
    <message>
        <source>The FAT file system spans %1, but its partition has only %2.</source>
        <translation>Das FAT-Dateisystem umfasst %1, seine Partition aber nur %2.</translation>
    </message>
    <message>
        <source>The FAT file system is damaged at &quot;%1&quot;.</source>
        <translation>Das FAT-Dateisystem ist bei „%1“ beschädigt.</translation>
    </message>
    <message>
        <source>The file system holds too many files or nests them too deeply.</source>
        <translation>Das Dateisystem enthält zu viele oder zu tief verschachtelte Dateien.</translation>
    </message>
    <message>
        <source>The wear-levelling state of the FAT partition is damaged.</source>
        <translation>Der Wear-Levelling-Zustand der FAT-Partition ist beschädigt.</translation>
    </message>
    <message>
        <source>The data is cut short or damaged: it refers to bytes past its end.</source>
        <translation>Die Daten sind abgeschnitten oder beschädigt: Sie verweisen auf Bytes hinter ihrem Ende.</translation>
    </message>
    <message>
        <source>The LittleFS file system is damaged at block %1.</source>
        <translation>Das LittleFS-Dateisystem ist in Block %1 beschädigt.</translation>
    </message>
    <message>
        <source>LittleFS disk version %1.%2 is not supported.</source>
        <translation>Die LittleFS-Formatversion %1.%2 wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>The attributes of &quot;%1&quot; are too large to be rebuilt.</source>
        <translation>Die Attribute von „%1“ sind zu groß für einen Neuaufbau.</translation>
    </message>
    <message>
        <source>NVS version %1</source>
        <translation>NVS-Version %1</translation>
    </message>
    <message>
        <source>NVS version %1 (damaged entries that the firmware discards: %2)</source>
        <translation>NVS-Version %1 (beschädigte Einträge, die die Firmware verwirft: %2)</translation>
    </message>
    <message>
        <source>The NVS key &quot;%1&quot; has the unknown type %2.</source>
        <translation>Der NVS-Schlüssel „%1“ hat den unbekannten Typ %2.</translation>
    </message>
    <message>
        <source>The NVS partition has no intact page.</source>
        <translation>Die NVS-Partition hat keine intakte Seite.</translation>
    </message>
    <message>
        <source>NVS version %1 is not supported.</source>
        <translation>Die NVS-Version %1 wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>The NVS partition is encrypted, or all of its entries are damaged.</source>
        <translation>Die NVS-Partition ist verschlüsselt, oder alle ihre Einträge sind beschädigt.</translation>
    </message>
    <message>
        <source>The NVS partition holds too many keys.</source>
        <translation>Die NVS-Partition enthält zu viele Schlüssel.</translation>
    </message>
    <message>
        <source>The %1 contents do not fit in %2; they need at least %3.</source>
        <translation>Der %1-Inhalt passt nicht in %2; er braucht mindestens %3.</translation>
    </message>
    <message>
        <source>This %1 partition can be at most %2.</source>
        <translation>Diese %1-Partition kann höchstens %2 groß sein.</translation>
    </message>
    <message>
        <source>The size of a %1 partition must be a multiple of 4 KB.</source>
        <translation>Die Größe einer %1-Partition muss ein Vielfaches von 4 KB sein.</translation>
    </message>
    <message>
        <source>The rebuilt %1 partition does not read back the same as the original.</source>
        <translation>Die neu aufgebaute %1-Partition liest sich nicht wie das Original.</translation>
    </message>
    <message>
        <source>SPIFFS with %1-byte pages</source>
        <translation>SPIFFS mit %1-Byte-Seiten</translation>
    </message>
    <message>
        <source>SPIFFS with %1-byte pages, %2-byte names and %3-byte times</source>
        <translation>SPIFFS mit %1-Byte-Seiten, %2-Byte-Namen und %3-Byte-Zeiten</translation>
    </message>
    <message>
        <source>The SPIFFS file system is damaged at block %1.</source>
        <translation>Das SPIFFS-Dateisystem ist in Block %1 beschädigt.</translation>
    </message>
    <message>
        <source>The SPIFFS file system spans %1, but its partition has only %2.</source>
        <translation>Das SPIFFS-Dateisystem umfasst %1, seine Partition aber nur %2.</translation>
    </message>
    <message>
        <source>The files do not show which name length this SPIFFS has, so it cannot be rebuilt.</source>
        <translation>Die Dateien verraten die Namenslänge dieses SPIFFS nicht, daher lässt es sich nicht neu aufbauen.</translation>
    </message>
    <message>
        <source>The image is cut short: it has %1 bytes, and its headers ask for at least %2.</source>
        <translation>Das Image ist abgeschnitten: Es hat %1 Bytes, seine Header verlangen mindestens %2.</translation>
    </message>
    <message>
        <source>Build or download it again.</source>
        <translation>Bauen oder laden Sie es erneut.</translation>
    </message>
    <message>
        <source>This is an ELF file, not a flash image.</source>
        <translation>Dies ist eine ELF-Datei, kein Flash-Image.</translation>
    </message>
    <message>
        <source>Use the .bin that is built beside it.</source>
        <translation>Verwenden Sie die daneben erzeugte .bin-Datei.</translation>
    </message>
    <message>
        <source>This is a partition table, not an app or a bootloader.</source>
        <translation>Dies ist eine Partitionstabelle, keine App und kein Bootloader.</translation>
    </message>
    <message>
        <source>There is no image at the start: it is empty or erased.</source>
        <translation>Am Anfang steht kein Image: Er ist leer oder gelöscht.</translation>
    </message>
    <message>
        <source>If this is a whole flash, open it as a flash image.</source>
        <translation>Wenn dies ein ganzer Flash ist, öffnen Sie ihn als Flash-Image.</translation>
    </message>
    <message>
        <source>This is an ESP8266 image, and ESParted is for the ESP32 family.</source>
        <translation>Dies ist ein ESP8266-Image; ESParted ist für die ESP32-Familie.</translation>
    </message>
    <message>
        <source>This image looks encrypted or compressed.</source>
        <translation>Dieses Image sieht verschlüsselt oder komprimiert aus.</translation>
    </message>
    <message>
        <source>Use the plain .bin from the build.</source>
        <translation>Verwenden Sie die unverschlüsselte .bin-Datei aus dem Build.</translation>
    </message>
    <message>
        <source>The image&apos;s header is corrupt, or it is for an unknown chip (id %1).</source>
        <translation>Der Header des Images ist beschädigt, oder es ist für einen unbekannten Chip (ID %1).</translation>
    </message>
    <message>
        <source>This is not an app or bootloader image: it does not start with 0xE9.</source>
        <translation>Dies ist kein App- oder Bootloader-Image: Es beginnt nicht mit 0xE9.</translation>
    </message>
    <message>
        <source>The image is corrupt: segment %1 claims %2 bytes.</source>
        <translation>Das Image ist beschädigt: Segment %1 gibt %2 Bytes an.</translation>
    </message>
    <message>
        <source>ESP-IDF&apos;s default</source>
        <translation>Standard von ESP-IDF</translation>
    </message>
    <message>
        <source>Table offset</source>
        <translation>Tabellen-Offset</translation>
    </message>
    <message>
        <source>Recovery bootloader offset</source>
        <translation>Offset des Recovery-Bootloaders</translation>
    </message>
    <message>
        <source>on</source>
        <translation>an</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>Secure boot</source>
        <translation>Secure Boot</translation>
    </message>
    <message>
        <source>Extra subtypes</source>
        <translation>Zusätzliche Subtypen</translation>
    </message>
    <message>
        <source>ESP-IDF version</source>
        <translation>ESP-IDF-Version</translation>
    </message>
    <message>
        <source>platformio.ini has no environment &apos;%1&apos;. It has: %2.</source>
        <translation>platformio.ini hat keine Umgebung „%1“. Vorhanden sind: %2.</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Umgebung</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Open the project&apos;s top folder, or its CSV.</source>
        <translation>Öffnen Sie den obersten Projektordner oder dessen CSV-Datei.</translation>
    </message>
    <message>
        <source>Cannot read the project file %1.</source>
        <translation>Die Projektdatei %1 kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>App</source>
        <translation>App</translation>
    </message>
    <message>
        <source>Bootloader</source>
        <translation>Bootloader</translation>
    </message>
    <message>
        <source>Chip</source>
        <translation>Chip</translation>
    </message>
    <message>
        <source>Flash size</source>
        <translation>Flash-Größe</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>built-in (%1)</source>
        <translation>eingebaut (%1)</translation>
    </message>
    <message>
        <source>Arduino&apos;s default; the IDE&apos;s menu may name another</source>
        <translation>Standard von Arduino; das Menü der IDE kann eine andere vorgeben</translation>
    </message>
    <message>
        <source>beside the sketch</source>
        <translation>neben dem Sketch</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 existiert nicht.</translation>
    </message>
    <message>
        <source>Check the path.</source>
        <translation>Prüfen Sie den Pfad.</translation>
    </message>
    <message>
        <source>%1 is a folder.</source>
        <translation>%1 ist ein Ordner.</translation>
    </message>
    <message>
        <source>Name a file.</source>
        <translation>Geben Sie eine Datei an.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>Check its permissions.</source>
        <translation>Prüfen Sie die Zugriffsrechte.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2.</source>
        <translation>%1 überschreitet die Grenze von %2.</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>The offset or size of &apos;%1&apos; does not fit in 32 bits.</source>
        <translation>Offset oder Größe von „%1“ passt nicht in 32 Bit.</translation>
    </message>
    <message>
        <source>The table is damaged; make it again from its CSV or a backup.</source>
        <translation>Die Tabelle ist beschädigt; erzeugen Sie sie neu aus ihrer CSV-Datei oder einer Sicherung.</translation>
    </message>
    <message>
        <source>The partition table&apos;s MD5 checksum does not match its entries.</source>
        <translation>Die MD5-Prüfsumme der Partitionstabelle passt nicht zu ihren Einträgen.</translation>
    </message>
    <message>
        <source>The partition table holds no valid entry at byte %1.</source>
        <translation>Die Partitionstabelle enthält bei Byte %1 keinen gültigen Eintrag.</translation>
    </message>
    <message>
        <source>The partition table has no end marker.</source>
        <translation>Die Partitionstabelle hat keine Endemarke.</translation>
    </message>
    <message>
        <source>The table has %1 entries, but only %2 fit.</source>
        <translation>Die Tabelle hat %1 Einträge, es passen aber nur %2.</translation>
    </message>
    <message>
        <source>ESP-IDF&apos;s CSV cannot hold the name &apos;%1&apos;, because of the &apos;%2&apos; in it.</source>
        <translation>Die CSV-Datei von ESP-IDF kann den Namen „%1“ wegen des „%2“ darin nicht aufnehmen.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would not stay one field of the CSV.</source>
        <translation>„%1“ bliebe kein einzelnes Feld der CSV-Datei.</translation>
    </message>
    <message>
        <source>This line is not a partition. Separate its fields with commas, or start it with # to make it a comment.</source>
        <translation>Diese Zeile ist keine Partition. Trennen Sie die Felder mit Kommas, oder machen Sie sie mit # zum Kommentar.</translation>
    </message>
    <message>
        <source>The environment variable %1 is not set. Set it, or write its value here.</source>
        <translation>Die Umgebungsvariable %1 ist nicht gesetzt. Setzen Sie sie, oder tragen Sie hier den Wert ein.</translation>
    </message>
    <message>
        <source>The type is missing. Most partitions are app or data.</source>
        <translation>Der Typ fehlt. Die meisten Partitionen sind app oder data.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a type. Use %2, or a number from 0x40 to 0xfe.</source>
        <translation>„%1“ ist kein Typ. Verwenden Sie %2 oder eine Zahl von 0x40 bis 0xfe.</translation>
    </message>
    <message>
        <source>An app needs a subtype: %1.</source>
        <translation>Eine App braucht einen Subtyp: %1.</translation>
    </message>
    <message>
        <source>A custom type takes a number up to 0xfe as its subtype, not &apos;%1&apos;.</source>
        <translation>Ein eigener Typ braucht als Subtyp eine Zahl bis 0xfe, nicht „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a subtype of %2. Use %3, or a number.</source>
        <translation>„%1“ ist kein Subtyp von %2. Verwenden Sie %3 oder eine Zahl.</translation>
    </message>
    <message>
        <source>The recovery bootloader&apos;s offset is not known. Give it in the settings, or with --recovery-bootloader-offset.</source>
        <translation>Der Offset des Recovery-Bootloaders ist unbekannt. Geben Sie ihn in den Einstellungen oder mit --recovery-bootloader-offset an.</translation>
    </message>
    <message>
        <source>The bootloader&apos;s offset is not known. Choose the chip, or give --primary-bootloader-offset.</source>
        <translation>Der Offset des Bootloaders ist unbekannt. Wählen Sie den Chip, oder geben Sie --primary-bootloader-offset an.</translation>
    </message>
    <message>
        <source>The size is missing. Write it like 64K or 0x10000.</source>
        <translation>Die Größe fehlt. Schreiben Sie z. B. 64K oder 0x10000.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a flag. Use encrypted, readonly, or both with a colon between.</source>
        <translation>„%1“ ist kein Flag. Verwenden Sie encrypted, readonly oder beide mit Doppelpunkt dazwischen.</translation>
    </message>
    <message>
        <source>ESP-IDF ignores &apos;%1&apos; in the seventh column. Join flags with a colon, in the sixth.</source>
        <translation>ESP-IDF ignoriert „%1“ in der siebten Spalte. Verbinden Sie Flags in der sechsten mit einem Doppelpunkt.</translation>
    </message>
    <message>
        <source>The columns must be in the order Name, Type, SubType, Offset, Size, Flags.</source>
        <translation>Die Spalten müssen in der Reihenfolge Name, Type, SubType, Offset, Size, Flags stehen.</translation>
    </message>
    <message>
        <source>This is a spreadsheet or an archive.</source>
        <translation>Dies ist eine Tabellenkalkulationsdatei oder ein Archiv.</translation>
    </message>
    <message>
        <source>Save it as CSV.</source>
        <translation>Speichern Sie die Datei als CSV.</translation>
    </message>
    <message>
        <source>This looks like firmware or a flash image, not a partition table.</source>
        <translation>Dies sieht nach Firmware oder einem Flash-Image aus, nicht nach einer Partitionstabelle.</translation>
    </message>
    <message>
        <source>Open it as a flash image, or as an app.</source>
        <translation>Öffnen Sie es als Flash-Image oder als App.</translation>
    </message>
    <message>
        <source>This is neither CSV text nor a binary partition table.</source>
        <translation>Dies ist weder CSV-Text noch eine binäre Partitionstabelle.</translation>
    </message>
    <message>
        <source>Check that it is the right file, and complete.</source>
        <translation>Prüfen Sie, ob die Datei die richtige und vollständig ist.</translation>
    </message>
    <message>
        <source>Open the table in the editor, which offers another name.</source>
        <translation>Öffnen Sie die Tabelle im Editor, der einen anderen Namen anbietet.</translation>
    </message>
    <message>
        <source>ESP-IDF only takes commas between fields.</source>
        <translation>ESP-IDF akzeptiert zwischen Feldern nur Kommas.</translation>
    </message>
    <message>
        <source>ESP-IDF does not take quotes around fields.</source>
        <translation>ESP-IDF akzeptiert keine Anführungszeichen um Felder.</translation>
    </message>
    <message>
        <source>ESP-IDF only takes a comment on its own line, or after the sixth comma.</source>
        <translation>ESP-IDF akzeptiert Kommentare nur in einer eigenen Zeile oder nach dem sechsten Komma.</translation>
    </message>
    <message>
        <source>ESP-IDF cannot read this file&apos;s encoding. Save it as UTF-8.</source>
        <translation>ESP-IDF kann die Kodierung dieser Datei nicht lesen. Speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
        <source>ESP-IDF refuses this line because it is not UTF-8. The fix reads it as Windows-1252.</source>
        <translation>ESP-IDF lehnt diese Zeile ab, weil sie nicht UTF-8 ist. Die Korrektur liest sie als Windows-1252.</translation>
    </message>
    <message>
        <source>ESP-IDF refuses a row of empty fields.</source>
        <translation>ESP-IDF lehnt eine Zeile mit leeren Feldern ab.</translation>
    </message>
    <message>
        <source>ESP-IDF takes this line for a partition. Start it with # to make it a comment.</source>
        <translation>ESP-IDF hält diese Zeile für eine Partition. Machen Sie sie mit # zum Kommentar.</translation>
    </message>
    <message>
        <source>ESP-IDF refuses &apos;%1&apos;. Write %2.</source>
        <translation>ESP-IDF lehnt „%1“ ab. Schreiben Sie %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is missing.</source>
        <translation>„%1“ fehlt.</translation>
    </message>
    <message>
        <source>Give flags as &quot;encrypted&quot;: true or &quot;readonly&quot;: true.</source>
        <translation>Geben Sie Flags als &quot;encrypted&quot;: true oder &quot;readonly&quot;: true an.</translation>
    </message>
    <message>
        <source>The name has more than 15 bytes.</source>
        <translation>Der Name hat mehr als 15 Bytes.</translation>
    </message>
    <message>
        <source>invalid type &apos;%1&apos; (use: %2)</source>
        <translation>ungültiger Typ „%1“ (möglich: %2)</translation>
    </message>
    <message>
        <source>invalid subtype &apos;%1&apos; (use: %2)</source>
        <translation>ungültiger Subtyp „%1“ (möglich: %2)</translation>
    </message>
    <message>
        <source>The size is zero.</source>
        <translation>Die Größe ist null.</translation>
    </message>
    <message>
        <source>Offset 0 belongs to the bootloader.</source>
        <translation>Offset 0 gehört dem Bootloader.</translation>
    </message>
    <message>
        <source>The configuration has no partitions.</source>
        <translation>Die Konfiguration enthält keine Partitionen.</translation>
    </message>
    <message>
        <source>Give &quot;partitions&quot;: a list of objects with name, type, subtype and size.</source>
        <translation>Geben Sie &quot;partitions&quot; an: eine Liste von Objekten mit name, type, subtype und size.</translation>
    </message>
    <message>
        <source>Partition &apos;%1&apos;: %2</source>
        <translation>Partition „%1“: %2</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1, near byte %2.</source>
        <translation>Dies ist kein gültiges JSON: %1, nahe Byte %2.</translation>
    </message>
    <message>
        <source>The JSON must be an object, in braces.</source>
        <translation>Das JSON muss ein Objekt in geschweiften Klammern sein.</translation>
    </message>
    <message>
        <source>Single app</source>
        <translation>Eine App</translation>
    </message>
    <message>
        <source>Single large app</source>
        <translation>Eine große App</translation>
    </message>
    <message>
        <source>Factory app and two OTA slots</source>
        <translation>Factory-App und zwei OTA-Slots</translation>
    </message>
    <message>
        <source>%1, with core dump</source>
        <translation>%1, mit Core-Dump</translation>
    </message>
    <message>
        <source>%1, with encrypted NVS</source>
        <translation>%1, mit verschlüsseltem NVS</translation>
    </message>
    <message>
        <source>%1, with TEE</source>
        <translation>%1, mit TEE</translation>
    </message>
    <message>
        <source>Two large OTA slots</source>
        <translation>Zwei große OTA-Slots</translation>
    </message>
    <message>
        <source>%1 flash: %2 app with OTA, %3 %4</source>
        <translation>%1 Flash: %2 App mit OTA, %3 %4</translation>
    </message>
    <message>
        <source>%1 flash: %2 app, %3 %4</source>
        <translation>%1 Flash: %2 App, %3 %4</translation>
    </message>
    <message>
        <source>There is no preset &apos;%1&apos;.</source>
        <translation>Die Vorlage „%1“ gibt es nicht.</translation>
    </message>
    <message>
        <source>&apos;esparted-cli new --list&apos; names them.</source>
        <translation>&apos;esparted-cli new --list&apos; listet sie auf.</translation>
    </message>
    <message>
        <source>This layout needs %1, and the flash has %2.</source>
        <translation>Dieses Layout braucht %1, der Flash hat %2.</translation>
    </message>
    <message>
        <source>Choose a larger flash or smaller partitions.</source>
        <translation>Wählen Sie einen größeren Flash oder kleinere Partitionen.</translation>
    </message>
    <message>
        <source>The file system needs a size.</source>
        <translation>Das Dateisystem braucht eine Größe.</translation>
    </message>
    <message>
        <source>The app size must be a multiple of %1.</source>
        <translation>Die App-Größe muss ein Vielfaches von %1 sein.</translation>
    </message>
    <message>
        <source>Cannot read the extra subtype &apos;%1&apos;.</source>
        <translation>Der zusätzliche Subtyp „%1“ ist nicht lesbar.</translation>
    </message>
    <message>
        <source>Write the type, a name and a hex value, such as data,my_data,0x40.</source>
        <translation>Schreiben Sie Typ, Namen und Hexwert, z. B. data,my_data,0x40.</translation>
    </message>
    <message>
        <source>The extra subtype &apos;%1&apos; has the same value as &apos;%2&apos;.</source>
        <translation>Der zusätzliche Subtyp „%1“ hat denselben Wert wie „%2“.</translation>
    </message>
    <message>
        <source>Give it a value that is not in use.</source>
        <translation>Geben Sie ihm einen unbenutzten Wert.</translation>
    </message>
    <message>
        <source>There is no more room.</source>
        <translation>Es ist kein Platz mehr.</translation>
    </message>
    <message>
        <source>This partition has a fixed size.</source>
        <translation>Diese Partition hat eine feste Größe.</translation>
    </message>
    <message>
        <source>This cannot be moved.</source>
        <translation>Dies lässt sich nicht verschieben.</translation>
    </message>
    <message>
        <source>A writable NVS needs 12 KB.</source>
        <translation>Ein beschreibbares NVS braucht 12 KB.</translation>
    </message>
    <message>
        <source>The app needs %1.</source>
        <translation>Die App braucht %1.</translation>
    </message>
    <message>
        <source>Some rows cannot be read.</source>
        <translation>Einige Zeilen sind nicht lesbar.</translation>
    </message>
    <message>
        <source>Correct the marked cells first.</source>
        <translation>Korrigieren Sie zuerst die markierten Zellen.</translation>
    </message>
    <message>
        <source>That does not fit in %1 of flash.</source>
        <translation>Das passt nicht in %1 Flash.</translation>
    </message>
    <message>
        <source>Make another partition smaller, or choose a larger flash.</source>
        <translation>Verkleinern Sie eine andere Partition, oder wählen Sie einen größeren Flash.</translation>
    </message>
    <message>
        <source>The flash size is not known.</source>
        <translation>Die Flash-Größe ist unbekannt.</translation>
    </message>
    <message>
        <source>Choose one first.</source>
        <translation>Wählen Sie zuerst eine.</translation>
    </message>
    <message>
        <source>The table is full.</source>
        <translation>Die Tabelle ist voll.</translation>
    </message>
    <message>
        <source>Remove a partition first.</source>
        <translation>Entfernen Sie zuerst eine Partition.</translation>
    </message>
    <message>
        <source>There is no app or file system to enlarge.</source>
        <translation>Es gibt keine App und kein Dateisystem zum Vergrößern.</translation>
    </message>
    <message>
        <source>Select a partition.</source>
        <translation>Wählen Sie eine Partition aus.</translation>
    </message>
    <message>
        <source>There are fewer than two OTA slots.</source>
        <translation>Es gibt weniger als zwei OTA-Slots.</translation>
    </message>
    <message>
        <source>There is no free sector here.</source>
        <translation>Hier ist kein freier Sektor.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has to stay where it is.</source>
        <translation>„%1“ muss bleiben, wo es ist.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number of bytes. Write it in K or in hex.</source>
        <translation>„%1“ ist keine ganze Zahl von Bytes. Schreiben Sie es in K oder hexadezimal.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could be decimal, octal or hex. Remove the leading zero, or start it with 0x.</source>
        <translation>„%1“ könnte dezimal, oktal oder hexadezimal sein. Entfernen Sie die führende Null, oder beginnen Sie mit 0x.</translation>
    </message>
    <message>
        <source>The separator in &apos;%1&apos; could mark a fraction or thousands. Write it without one.</source>
        <translation>Das Trennzeichen in „%1“ könnte Nachkommastellen oder Tausender bedeuten. Schreiben Sie die Zahl ohne.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; looks like hex without its prefix. Start it with 0x.</source>
        <translation>„%1“ sieht nach einer Hexzahl ohne Präfix aus. Beginnen Sie mit 0x.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number. Write it like 64K, 1M, 0x10000 or 4096.</source>
        <translation>„%1“ ist keine Zahl. Schreiben Sie z. B. 64K, 1M, 0x10000 oder 4096.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must lie between 0 and 0xffffffff.</source>
        <translation>„%1“ muss zwischen 0 und 0xffffffff liegen.</translation>
    </message>
    <message>
        <source>The app (%1) fits no app partition. The largest, &apos;%2&apos;, is %3 too small.</source>
        <translation>Die App (%1) passt in keine App-Partition. Die größte, „%2“, ist um %3 zu klein.</translation>
    </message>
    <message>
        <source>The app (%1) does not fit &apos;%2&apos;.</source>
        <translation>Die App (%1) passt nicht in „%2“.</translation>
    </message>
    <message>
        <source>The app leaves only %1 free in &apos;%2&apos;.</source>
        <translation>Die App lässt in „%2“ nur %1 frei.</translation>
    </message>
    <message>
        <source>There is no app partition to hold the app.</source>
        <translation>Es gibt keine App-Partition für die App.</translation>
    </message>
    <message>
        <source>The bootloader ends at %1, past the table at %2. Move the table to %3 or later.</source>
        <translation>Der Bootloader endet bei %1, hinter der Tabelle bei %2. Verschieben Sie die Tabelle auf %3 oder dahinter.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are both %3. The bootloader and the firmware would each pick another.</source>
        <translation>„%1“ und „%2“ sind beide %3. Bootloader und Firmware würden je eine andere wählen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is smaller than &apos;%2&apos;, so an update may not fit.</source>
        <translation>„%1“ ist kleiner als „%2“, daher passt ein Update vielleicht nicht.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; reaches past 16 MB. Code runs from there only on some chips, with the bootloader&apos;s experimental 32-bit addressing.</source>
        <translation>„%1“ reicht über 16 MB hinaus. Von dort läuft Code nur auf manchen Chips, mit der experimentellen 32-Bit-Adressierung des Bootloaders.</translation>
    </message>
    <message>
        <source>There is no factory, OTA or test app, so the board has nothing to boot.</source>
        <translation>Es gibt keine Factory-, OTA- oder Test-App, also hat das Board nichts zu booten.</translation>
    </message>
    <message>
        <source>There are OTA slots but no otadata partition, so an update can never be selected to boot.</source>
        <translation>Es gibt OTA-Slots, aber keine otadata-Partition; ein Update kann daher nie zum Booten gewählt werden.</translation>
    </message>
    <message>
        <source>The offset of &apos;%1&apos; must lie between 0 and 0xffffffff.</source>
        <translation>Der Offset von „%1“ muss zwischen 0 und 0xffffffff liegen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would end at %2, before its start at %3. A negative size is the address to end at.</source>
        <translation>„%1“ würde bei %2 enden, vor seinem Anfang bei %3. Eine negative Größe ist die Endadresse.</translation>
    </message>
    <message>
        <source>The size of &apos;%1&apos; must be below 4 GB.</source>
        <translation>Die Größe von „%1“ muss unter 4 GB liegen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; repeats &apos;%2&apos;. There can be only one partition of this subtype.</source>
        <translation>„%1“ wiederholt „%2“. Es darf nur eine Partition dieses Subtyps geben.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be exactly 8 KB: two sectors, so that a power cut leaves one intact.</source>
        <translation>„%1“ muss genau 8 KB groß sein: zwei Sektoren, damit bei Stromausfall einer intakt bleibt.</translation>
    </message>
    <message>
        <source>A writable NVS needs at least 12 KB. Enlarge &apos;%1&apos;, or flag it readonly.</source>
        <translation>Ein beschreibbares NVS braucht mindestens 12 KB. Vergrößern Sie „%1“, oder markieren Sie es als readonly.</translation>
    </message>
    <message>
        <source>NVS refuses to open &apos;%1&apos; once flash encryption is on. It encrypts itself, with an nvs_keys partition.</source>
        <translation>NVS öffnet „%1“ nicht, sobald die Flash-Verschlüsselung aktiv ist. Es verschlüsselt selbst, mit einer nvs_keys-Partition.</translation>
    </message>
    <message>
        <source>The firmware has to write to &apos;%1&apos;, so it cannot be readonly.</source>
        <translation>Die Firmware muss in „%1“ schreiben, daher darf es nicht readonly sein.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has flag bits without a name (%2). ESParted keeps them; ESP-IDF drops them when it builds from CSV.</source>
        <translation>„%1“ hat Flag-Bits ohne Namen (%2). ESParted behält sie; ESP-IDF verwirft sie beim Bauen aus CSV.</translation>
    </message>
    <message>
        <source>No NVS partition is named &apos;nvs&apos;, the one that Wi-Fi, Bluetooth and nvs_flash_init() open.</source>
        <translation>Keine NVS-Partition heißt „nvs“; genau diese öffnen WLAN, Bluetooth und nvs_flash_init().</translation>
    </message>
    <message>
        <source>Rename to &apos;%1&apos;</source>
        <translation>In „%1“ umbenennen</translation>
    </message>
    <message>
        <source>Make it %1</source>
        <translation>Auf %1 setzen</translation>
    </message>
    <message>
        <source>Remove the flag</source>
        <translation>Flag entfernen</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>In „%1“ ändern</translation>
    </message>
    <message>
        <source>Fix all spellings</source>
        <translation>Alle Schreibweisen korrigieren</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Reflow</source>
        <translation>Neu anordnen</translation>
    </message>
    <message>
        <source>Sort the rows</source>
        <translation>Zeilen sortieren</translation>
    </message>
    <message>
        <source>Shrink to fit</source>
        <translation>Passend verkleinern</translation>
    </message>
    <message>
        <source>Fill the flash</source>
        <translation>Freien Platz nutzen</translation>
    </message>
    <message>
        <source>Arrange for Arduino</source>
        <translation>Für Arduino anordnen</translation>
    </message>
    <message>
        <source>Move the table to %1</source>
        <translation>Tabelle nach %1 verschieben</translation>
    </message>
    <message>
        <source>Make equal</source>
        <translation>Angleichen</translation>
    </message>
    <message>
        <source>Add otadata</source>
        <translation>otadata hinzufügen</translation>
    </message>
    <message>
        <source>Add an app</source>
        <translation>App hinzufügen</translation>
    </message>
    <message>
        <source>Renumber the slots</source>
        <translation>Slots neu nummerieren</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 bytes. Keep it to 15, or firmware may not find the partition by name.</source>
        <translation>„%1“ hat %2 Bytes. Bleiben Sie bei 15, sonst findet die Firmware die Partition vielleicht nicht am Namen.</translation>
    </message>
    <message>
        <source>This partition has no name.</source>
        <translation>Diese Partition hat keinen Namen.</translation>
    </message>
    <message>
        <source>The name &apos;%1&apos; holds quotes, slashes or unprintable characters, and ESP-IDF stores them as part of it.</source>
        <translation>Der Name „%1“ enthält Anführungszeichen, Schrägstriche oder nicht druckbare Zeichen, die ESP-IDF mitspeichert.</translation>
    </message>
    <message>
        <source>Another partition is already named &apos;%1&apos;.</source>
        <translation>Eine andere Partition heißt bereits „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are the same once cut to 16 bytes.</source>
        <translation>„%1“ und „%2“ sind gleich, sobald sie auf 16 Bytes gekürzt sind.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is the keyword of another kind of partition. Check the type and subtype.</source>
        <translation>„%1“ ist das Schlüsselwort einer anderen Partitionsart. Prüfen Sie Typ und Subtyp.</translation>
    </message>
    <message>
        <source>The table cannot be at %1. It must be on a 4 KB boundary, after the bootloader at %2 and inside the flash.</source>
        <translation>Die Tabelle kann nicht bei %1 liegen. Sie muss auf einer 4-KB-Grenze, hinter dem Bootloader bei %2 und im Flash liegen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts at %2, which is not a multiple of %3. The next such address is %4.</source>
        <translation>„%1“ beginnt bei %2, keinem Vielfachen von %3. Die nächste passende Adresse ist %4.</translation>
    </message>
    <message>
        <source>The size of the app &apos;%1&apos; must be a multiple of %2.</source>
        <translation>Die Größe der App „%1“ muss ein Vielfaches von %2 sein.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; ends inside a 4 KB sector, so firmware cannot erase all of it.</source>
        <translation>„%1“ endet mitten in einem 4-KB-Sektor, daher kann die Firmware es nicht ganz löschen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no room at all.</source>
        <translation>„%1“ hat die Größe 0.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; ends %2 past the end of the %3 flash.</source>
        <translation>„%1“ endet %2 hinter dem Ende des Flashs von %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts at %2, but the bootloader and the table take everything below %3.</source>
        <translation>„%1“ beginnt bei %2, aber Bootloader und Tabelle belegen alles unter %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; starts at %2, inside &apos;%3&apos;, which ends at %4.</source>
        <translation>„%1“ beginnt bei %2, innerhalb von „%3“, das bei %4 endet.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; lies before &apos;%2&apos; but is listed after it. ESP-IDF needs the rows in address order.</source>
        <translation>„%1“ liegt vor „%2“, steht aber dahinter. ESP-IDF braucht die Zeilen in Adressreihenfolge.</translation>
    </message>
    <message>
        <source>The last %1 of the flash are not used.</source>
        <translation>Die letzten %1 des Flashs sind ungenutzt.</translation>
    </message>
    <message>
        <source>ESP-IDF %1 does not know &apos;%2&apos;, which came with %3.</source>
        <translation>ESP-IDF %1 kennt „%2“ nicht; es kam mit %3.</translation>
    </message>
    <message>
        <source>Arduino always uploads the sketch to 0x10000, and no app partition starts there.</source>
        <translation>Arduino lädt den Sketch immer nach 0x10000, und dort beginnt keine App-Partition.</translation>
    </message>
    <message>
        <source>Arduino always resets the boot slot at 0xe000, so &apos;%1&apos; has to start there.</source>
        <translation>Arduino setzt den Boot-Slot immer bei 0xe000 zurück, daher muss „%1“ dort beginnen.</translation>
    </message>
    <message>
        <source>Arduino overwrites 0xe000 to 0x10000 on every upload, which damages &apos;%1&apos;.</source>
        <translation>Arduino überschreibt bei jedem Hochladen 0xe000 bis 0x10000 und beschädigt so „%1“.</translation>
    </message>
    <message>
        <source>An earlier change of this board was interrupted.</source>
        <translation>Eine frühere Änderung dieses Boards wurde unterbrochen.</translation>
    </message>
    <message>
        <source>Finish it with &apos;resume&apos;, or undo it with &apos;rollback&apos;.</source>
        <translation>Schließen Sie sie mit &apos;resume&apos; ab, oder machen Sie sie mit &apos;rollback&apos; rückgängig.</translation>
    </message>
    <message>
        <source>There is no partition table at %1.</source>
        <translation>Bei %1 steht keine Partitionstabelle.</translation>
    </message>
    <message>
        <source>The board has been restarted.</source>
        <translation>Das Board wurde neu gestartet.</translation>
    </message>
    <message>
        <source>The board has not been restarted. Reset it to run its firmware.</source>
        <translation>Das Board wurde nicht neu gestartet. Setzen Sie es zurück, um die Firmware zu starten.</translation>
    </message>
    <message>
        <source>There is no partition &apos;%1&apos;.</source>
        <translation>Die Partition „%1“ gibt es nicht.</translation>
    </message>
    <message>
        <source>The table has: %1.</source>
        <translation>Die Tabelle enthält: %1.</translation>
    </message>
    <message>
        <source>Files copied to %1: %2.</source>
        <translation>Nach %1 kopierte Dateien: %2.</translation>
    </message>
    <message>
        <source>List a partition&apos;s files or NVS keys.</source>
        <translation>Die Dateien oder NVS-Schlüssel einer Partition auflisten.</translation>
    </message>
    <message>
        <source>Copy a partition&apos;s files or NVS keys to a folder.</source>
        <translation>Die Dateien oder NVS-Schlüssel einer Partition in einen Ordner kopieren.</translation>
    </message>
    <message>
        <source>likely an ESP board</source>
        <translation>vermutlich ein ESP-Board</translation>
    </message>
    <message>
        <source>There are no serial ports.</source>
        <translation>Es gibt keine seriellen Ports.</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>boots</source>
        <translation>bootet</translation>
    </message>
    <message>
        <source>Chip:</source>
        <translation>Chip:</translation>
    </message>
    <message>
        <source>Flash:</source>
        <translation>Flash:</translation>
    </message>
    <message>
        <source>flash encryption</source>
        <translation>Flash-Verschlüsselung</translation>
    </message>
    <message>
        <source>secure boot</source>
        <translation>Secure Boot</translation>
    </message>
    <message>
        <source>Security:</source>
        <translation>Sicherheit:</translation>
    </message>
    <message>
        <source>Bootloader:</source>
        <translation>Bootloader:</translation>
    </message>
    <message>
        <source>built for %1 of flash</source>
        <translation>gebaut für %1 Flash</translation>
    </message>
    <message>
        <source>Table:</source>
        <translation>Tabelle:</translation>
    </message>
    <message>
        <source>none; the flash is blank there</source>
        <translation>keine; der Flash ist dort leer</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>SubType</source>
        <translation>Subtyp</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Flags</translation>
    </message>
    <message>
        <source>No partition holds an app that can boot.</source>
        <translation>Keine Partition enthält eine bootfähige App.</translation>
    </message>
    <message>
        <source>Cannot write a file at %1.</source>
        <translation>Unter %1 kann keine Datei geschrieben werden.</translation>
    </message>
    <message>
        <source>Saved and verified %1 of flash in %2.</source>
        <translation>%1 Flash in %2 gespeichert und geprüft.</translation>
    </message>
    <message>
        <source>Written and verified.</source>
        <translation>Geschrieben und geprüft.</translation>
    </message>
    <message>
        <source>Save the table: as binary if the name ends in .bin, else as CSV.</source>
        <translation>Die Tabelle speichern: binär, wenn der Name auf .bin endet, sonst als CSV.</translation>
    </message>
    <message>
        <source>List the serial ports, likely ESP boards first.</source>
        <translation>Die seriellen Ports auflisten, vermutliche ESP-Boards zuerst.</translation>
    </message>
    <message>
        <source>Show or set the app that boots.</source>
        <translation>Die bootende App anzeigen oder festlegen.</translation>
    </message>
    <message>
        <source>Save the whole flash as an image.</source>
        <translation>Den ganzen Flash als Image speichern.</translation>
    </message>
    <message>
        <source>Write an image of the whole flash.</source>
        <translation>Ein Image des ganzen Flashs schreiben.</translation>
    </message>
    <message>
        <source>ESParted has nothing like esptool&apos;s &apos;%1&apos;.</source>
        <translation>ESParted hat kein Gegenstück zu „%1“ von esptool.</translation>
    </message>
    <message>
        <source>Choose the partition with --partition-name, with --partition-type and --partition-subtype, or with --partition-boot-default.</source>
        <translation>Wählen Sie die Partition mit --partition-name, mit --partition-type und --partition-subtype oder mit --partition-boot-default.</translation>
    </message>
    <message>
        <source>The table has no such partition.</source>
        <translation>Die Tabelle hat keine solche Partition.</translation>
    </message>
    <message>
        <source>The partition&apos;s name.</source>
        <translation>Der Name der Partition.</translation>
    </message>
    <message>
        <source>The partition&apos;s type.</source>
        <translation>Der Typ der Partition.</translation>
    </message>
    <message>
        <source>The partition&apos;s subtype.</source>
        <translation>Der Subtyp der Partition.</translation>
    </message>
    <message>
        <source>The factory app, or else the first OTA slot.</source>
        <translation>Die Factory-App, sonst der erste OTA-Slot.</translation>
    </message>
    <message>
        <source>Take the table from this file, not from the board.</source>
        <translation>Die Tabelle aus dieser Datei nehmen, nicht vom Board.</translation>
    </message>
    <message>
        <source>Options for esptool, such as force or after=no-reset.</source>
        <translation>Optionen für esptool, etwa force oder after=no-reset.</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>Die zu schreibende Datei.</translation>
    </message>
    <message>
        <source>Change a read-only partition.</source>
        <translation>Eine schreibgeschützte Partition ändern.</translation>
    </message>
    <message>
        <source>What to print (default offset size).</source>
        <translation>Was ausgegeben wird (Standard offset size).</translation>
    </message>
    <message>
        <source>Print every partition of the type, not the first alone.</source>
        <translation>Alle Partitionen des Typs ausgeben, nicht nur die erste.</translation>
    </message>
    <message>
        <source>Copy a partition to a file.</source>
        <translation>Eine Partition in eine Datei kopieren.</translation>
    </message>
    <message>
        <source>Copy a file to a partition, and erase the rest of it.</source>
        <translation>Eine Datei in eine Partition kopieren und deren Rest löschen.</translation>
    </message>
    <message>
        <source>Erase a partition.</source>
        <translation>Eine Partition löschen.</translation>
    </message>
    <message>
        <source>Print a partition&apos;s offset, size or other facts.</source>
        <translation>Offset, Größe oder andere Angaben einer Partition ausgeben.</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>noch %1</translation>
    </message>
    <message>
        <source>The board has this table already.</source>
        <translation>Das Board hat diese Tabelle bereits.</translation>
    </message>
    <message>
        <source>To read: %1. To write: %2. Time: about %3.</source>
        <translation>Zu lesen: %1. Zu schreiben: %2. Dauer: etwa %3.</translation>
    </message>
    <message>
        <source>Write this to %1?</source>
        <translation>Dies auf %1 schreiben?</translation>
    </message>
    <message>
        <source>Written and verified. &apos;rollback&apos; undoes it.</source>
        <translation>Geschrieben und geprüft. &apos;rollback&apos; macht es rückgängig.</translation>
    </message>
    <message>
        <source>This board has no change to roll back.</source>
        <translation>Für dieses Board gibt es keine Änderung zum Zurücksetzen.</translation>
    </message>
    <message>
        <source>The flash has been written since. That newer data is backed up first, and then replaced.</source>
        <translation>Der Flash wurde seitdem beschrieben. Diese neueren Daten werden erst gesichert und dann ersetzt.</translation>
    </message>
    <message>
        <source>Undo the change of %1 (%2)?</source>
        <translation>Die Änderung vom %1 (%2) rückgängig machen?</translation>
    </message>
    <message>
        <source>There are no automatic backups.</source>
        <translation>Es gibt keine automatischen Sicherungen.</translation>
    </message>
    <message>
        <source>Use &apos;backups&apos;, &apos;backups export ID DIR&apos; or &apos;backups delete ID&apos;.</source>
        <translation>Verwenden Sie &apos;backups&apos;, &apos;backups export ID DIR&apos; oder &apos;backups delete ID&apos;.</translation>
    </message>
    <message>
        <source>This change is unfinished, and its board may need this backup. Delete it?</source>
        <translation>Diese Änderung ist unvollendet, und ihr Board braucht die Sicherung vielleicht. Trotzdem löschen?</translation>
    </message>
    <message>
        <source>Show what &apos;apply&apos; would do, and write nothing.</source>
        <translation>Zeigen, was &apos;apply&apos; täte, ohne zu schreiben.</translation>
    </message>
    <message>
        <source>Repartition a board and carry its data over.</source>
        <translation>Ein Board neu partitionieren und seine Daten mitnehmen.</translation>
    </message>
    <message>
        <source>Write the table alone.</source>
        <translation>Nur die Tabelle schreiben.</translation>
    </message>
    <message>
        <source>List, export or delete the automatic backups.</source>
        <translation>Die automatischen Sicherungen auflisten, exportieren oder löschen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a baud rate. Write it like 460800.</source>
        <translation>„%1“ ist keine Baudrate. Schreiben Sie z. B. 460800.</translation>
    </message>
    <message>
        <source>Name the board with --port, or a flash image with --image.</source>
        <translation>Geben Sie das Board mit --port oder ein Flash-Image mit --image an.</translation>
    </message>
    <message>
        <source>&apos;esparted-cli ports&apos; lists the ports.</source>
        <translation>&apos;esparted-cli ports&apos; listet die Ports auf.</translation>
    </message>
    <message>
        <source>A serial port, socket://HOST:PORT or rfc2217://HOST:PORT (default $ESPPORT).</source>
        <translation>Ein serieller Port, socket://HOST:PORT oder rfc2217://HOST:PORT (Standard $ESPPORT).</translation>
    </message>
    <message>
        <source>A flash image to use in place of a board.</source>
        <translation>Ein Flash-Image anstelle eines Boards.</translation>
    </message>
    <message>
        <source>The baud rate (default $ESPBAUD).</source>
        <translation>Die Baudrate (Standard $ESPBAUD).</translation>
    </message>
    <message>
        <source>Use the flasher stub, also on a socket.</source>
        <translation>Den Flasher-Stub verwenden, auch über einen Socket.</translation>
    </message>
    <message>
        <source>Use the ROM loader alone.</source>
        <translation>Nur den ROM-Loader verwenden.</translation>
    </message>
    <message>
        <source>How to enter the loader: default-reset, usb-reset, no-reset or no-reset-no-sync.</source>
        <translation>Wie der Loader gestartet wird: default-reset, usb-reset, no-reset oder no-reset-no-sync.</translation>
    </message>
    <message>
        <source>How to leave it: hard-reset, watchdog-reset, no-reset or no-reset-stub.</source>
        <translation>Wie er verlassen wird: hard-reset, watchdog-reset, no-reset oder no-reset-stub.</translation>
    </message>
    <message>
        <source>Where the table is. Without it, the table is searched for.</source>
        <translation>Die Adresse der Tabelle. Ohne Angabe wird sie gesucht.</translation>
    </message>
    <message>
        <source>Write even what may stop the board from booting.</source>
        <translation>Auch schreiben, was das Board am Booten hindern kann.</translation>
    </message>
    <message>
        <source>Give either --%1 or --%2.</source>
        <translation>Geben Sie entweder --%1 oder --%2 an.</translation>
    </message>
    <message>
        <source>Cannot read the standard input.</source>
        <translation>Die Standardeingabe kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Name the shell: bash or zsh.</source>
        <translation>Geben Sie die Shell an: bash oder zsh.</translation>
    </message>
    <message>
        <source>Print the completion script for a shell.</source>
        <translation>Das Vervollständigungsskript für eine Shell ausgeben.</translation>
    </message>
    <message>
        <source>Print the man page.</source>
        <translation>Die Manpage ausgeben.</translation>
    </message>
    <message>
        <source>Close this message</source>
        <translation>Diese Meldung schließen</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Binary files (*.bin *.img)</source>
        <translation>Binärdateien (*.bin *.img)</translation>
    </message>
    <message>
        <source>Automatic Backups</source>
        <translation>Automatische Sicherungen</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Before each change, the sectors that it touches are saved here. They can hold passwords and keys.</source>
        <translation>Vor jeder Änderung werden die betroffenen Sektoren hier gesichert. Sie können Passwörter und Schlüssel enthalten.</translation>
    </message>
    <message>
        <source>interrupted</source>
        <translation>unterbrochen</translation>
    </message>
    <message>
        <source>applied</source>
        <translation>angewendet</translation>
    </message>
    <message>
        <source>rolled back</source>
        <translation>zurückgesetzt</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>unlesbar</translation>
    </message>
    <message>
        <source>Export To</source>
        <translation>Exportieren nach</translation>
    </message>
    <message>
        <source>Its change was interrupted. Without it, the board&apos;s data cannot be recovered.</source>
        <translation>Die zugehörige Änderung wurde unterbrochen. Ohne diese Sicherung lassen sich die Daten des Boards nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>Its change can then no longer be rolled back.</source>
        <translation>Die zugehörige Änderung lässt sich dann nicht mehr zurücksetzen.</translation>
    </message>
    <message>
        <source>Delete this backup?</source>
        <translation>Diese Sicherung löschen?</translation>
    </message>
    <message>
        <source>The app on the board needs %1.</source>
        <translation>Die App auf dem Board braucht %1.</translation>
    </message>
    <message>
        <source>What it holds on the board needs %1.</source>
        <translation>Der Inhalt auf dem Board braucht %1.</translation>
    </message>
    <message>
        <source>Unknown chip</source>
        <translation>Unbekannter Chip</translation>
    </message>
    <message>
        <source>Flash encryption is on.</source>
        <translation>Die Flash-Verschlüsselung ist aktiv.</translation>
    </message>
    <message>
        <source>Secure boot is on.</source>
        <translation>Secure Boot ist aktiv.</translation>
    </message>
    <message>
        <source>The flash is blank: it has no partition table.</source>
        <translation>Der Flash ist leer: Er hat keine Partitionstabelle.</translation>
    </message>
    <message>
        <source>app</source>
        <translation>App</translation>
    </message>
    <message>
        <source>data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>%1, unreadable</source>
        <translation>%1, unlesbar</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>boot</source>
        <translation>Boot</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>A slot for over-the-air updates. One slot runs while another takes the update.</source>
        <translation>Ein Slot für Over-the-Air-Updates. Ein Slot läuft, während ein anderer das Update aufnimmt.</translation>
    </message>
    <message>
        <source>An app. Drop a built .bin on the window to see whether it fits.</source>
        <translation>Eine App. Ziehen Sie eine gebaute .bin-Datei ins Fenster, um zu sehen, ob sie passt.</translation>
    </message>
    <message>
        <source>Settings as keys and values, such as Wi-Fi passwords.</source>
        <translation>Einstellungen als Schlüssel und Werte, etwa WLAN-Passwörter.</translation>
    </message>
    <message>
        <source>Records which OTA slot boots. It is always 8 KB.</source>
        <translation>Hält fest, welcher OTA-Slot bootet. Immer 8 KB groß.</translation>
    </message>
    <message>
        <source>Radio settings, for firmware that does not have them built in.</source>
        <translation>Funkeinstellungen für Firmware, die sie nicht eingebaut hat.</translation>
    </message>
    <message>
        <source>Holds the state of the last crash.</source>
        <translation>Enthält den Zustand des letzten Absturzes.</translation>
    </message>
    <message>
        <source>Read Contents</source>
        <translation>Inhalt lesen</translation>
    </message>
    <message>
        <source>Select a partition to see what it is for and what it holds.</source>
        <translation>Wählen Sie eine Partition, um Zweck und Inhalt zu sehen.</translation>
    </message>
    <message>
        <source>On the board: %1</source>
        <translation>Auf dem Board: %1</translation>
    </message>
    <message>
        <source>Rollback state: %1</source>
        <translation>Rollback-Zustand: %1</translation>
    </message>
    <message>
        <source>Apply to the Board</source>
        <translation>Auf das Board anwenden</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Nothing will be lost.</source>
        <translation>Es geht nichts verloren.</translation>
    </message>
    <message>
        <source>Data would be lost. Tick each loss that you accept, or cancel and change the layout.</source>
        <translation>Dabei würden Daten verloren gehen. Haken Sie jeden Verlust an, den Sie hinnehmen, oder brechen Sie ab und ändern Sie das Layout.</translation>
    </message>
    <message>
        <source>If this is interrupted, it can be finished or undone at the next connection.</source>
        <translation>Bei einer Unterbrechung lässt sich dies beim nächsten Verbinden abschließen oder rückgängig machen.</translation>
    </message>
    <message>
        <source>The change was not completed.</source>
        <translation>Die Änderung wurde nicht abgeschlossen.</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>A serial port, socket://HOST:PORT, rfc2217://HOST:PORT or a flash image</source>
        <translation>Ein serieller Port, socket://HOST:PORT, rfc2217://HOST:PORT oder ein Flash-Image</translation>
    </message>
    <message>
        <source>Plug in a board</source>
        <translation>Board anschließen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>%1, about %2 left</source>
        <translation>%1, noch etwa %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
    <message>
        <source>Console input</source>
        <translation>Konsoleneingabe</translation>
    </message>
    <message>
        <source>Type a line for the firmware, and press Enter</source>
        <translation>Eine Zeile für die Firmware eingeben und Eingabetaste drücken</translation>
    </message>
    <message>
        <source>Connect to this serial port, socket:// or rfc2217:// address.</source>
        <translation>Mit diesem seriellen Port oder dieser socket://- oder rfc2217://-Adresse verbinden.</translation>
    </message>
    <message>
        <source>Open this flash image as the board.</source>
        <translation>Dieses Flash-Image als Board öffnen.</translation>
    </message>
    <message>
        <source>Move &apos;%1&apos;</source>
        <translation>„%1“ verschieben</translation>
    </message>
    <message>
        <source>Resize &apos;%1&apos;</source>
        <translation>Größe von „%1“ ändern</translation>
    </message>
    <message>
        <source>Up and Down select. Left and Right resize; with Shift they move the start, with Alt the shared border, with Ctrl the partition.</source>
        <translation>Pfeil auf/ab wählt eine Partition. Pfeil links/rechts ändert die Größe; mit Umschalt den Anfang, mit Alt die gemeinsame Grenze, mit Strg die Lage.</translation>
    </message>
    <message>
        <source>Drag to move the start. Hold Shift for 4 KB steps.</source>
        <translation>Ziehen verschiebt den Anfang. Mit Umschalt in 4-KB-Schritten.</translation>
    </message>
    <message>
        <source>Drag to resize and push later partitions along. Hold Shift for 4 KB steps.</source>
        <translation>Ziehen ändert die Größe und schiebt folgende Partitionen mit. Mit Umschalt in 4-KB-Schritten.</translation>
    </message>
    <message>
        <source>Drag to trade space between the two neighbours.</source>
        <translation>Ziehen verteilt den Platz zwischen den beiden Nachbarn.</translation>
    </message>
    <message>
        <source>Drag to move it, or past a neighbour to change places.</source>
        <translation>Ziehen verschiebt; an einem Nachbarn vorbei tauscht die Plätze.</translation>
    </message>
    <message>
        <source>%1: %2 at %3.</source>
        <translation>%1: %2 bei %3.</translation>
    </message>
    <message>
        <source>Double-click to add a partition here.</source>
        <translation>Doppelklicken, um hier eine Partition hinzuzufügen.</translation>
    </message>
    <message>
        <source>Add partition</source>
        <translation>Partition hinzufügen</translation>
    </message>
    <message>
        <source>table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Partition table</source>
        <translation>Partitionstabelle</translation>
    </message>
    <message>
        <source>free</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>Free space</source>
        <translation>Freier Platz</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, von %2 bis %3</translation>
    </message>
    <message>
        <source>%1 of %2 used</source>
        <translation>%1 von %2 belegt</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Layout</translation>
    </message>
    <message>
        <source>On board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>outside the table</source>
        <translation>außerhalb der Tabelle</translation>
    </message>
    <message>
        <source>Flash map</source>
        <translation>Flash-Karte</translation>
    </message>
    <message>
        <source>The map could not be drawn to a file.</source>
        <translation>Die Karte konnte nicht in eine Datei gezeichnet werden.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Extract To</source>
        <translation>Extrahieren nach</translation>
    </message>
    <message>
        <source>Files extracted: %1.</source>
        <translation>Extrahierte Dateien: %1.</translation>
    </message>
    <message>
        <source>CSV text</source>
        <translation>CSV-Text</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Signatur</translation>
    </message>
    <message>
        <source>Image details</source>
        <translation>Image-Details</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmente</translation>
    </message>
    <message>
        <source>After the app description, where a custom one would be:</source>
        <translation>Hinter der App-Beschreibung, wo eine eigene stünde:</translation>
    </message>
    <message>
        <source>Partitions</source>
        <translation>Partitionen</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Lines %1: %2</source>
        <translation>Zeilen %1: %2</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation>Keine Probleme gefunden.</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Und %1 weitere.</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>&amp;Connect or Disconnect</source>
        <translation>&amp;Verbinden oder trennen</translation>
    </message>
    <message>
        <source>&amp;Load Table</source>
        <translation>Tabelle &amp;laden</translation>
    </message>
    <message>
        <source>&amp;Apply…</source>
        <translation>&amp;Anwenden…</translation>
    </message>
    <message>
        <source>Write the &amp;Table Only…</source>
        <translation>Nur die &amp;Tabelle schreiben…</translation>
    </message>
    <message>
        <source>A&amp;utomatic Backups…</source>
        <translation>A&amp;utomatische Sicherungen…</translation>
    </message>
    <message>
        <source>A change to this board was interrupted. It will not boot or take other writes until you finish it or go back.</source>
        <translation>Eine Änderung an diesem Board wurde unterbrochen. Es bootet nicht und nimmt nichts anderes an, bis Sie sie abschließen oder zurücksetzen.</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Abschließen</translation>
    </message>
    <message>
        <source>Go Back</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>QEMU has stopped.</source>
        <translation>QEMU wurde beendet.</translation>
    </message>
    <message>
        <source>Boot the Image</source>
        <translation>Image booten</translation>
    </message>
    <message>
        <source>The board was restarted.</source>
        <translation>Das Board wurde neu gestartet.</translation>
    </message>
    <message>
        <source>The board was not restarted. Press its reset button to run the firmware.</source>
        <translation>Das Board wurde nicht neu gestartet. Drücken Sie die Reset-Taste, um die Firmware zu starten.</translation>
    </message>
    <message>
        <source>The table has errors. Correct them first; the Problems list has the fixes.</source>
        <translation>Die Tabelle hat Fehler. Beheben Sie sie zuerst; die Korrekturen stehen unter Probleme.</translation>
    </message>
    <message>
        <source>The board already has this layout.</source>
        <translation>Das Board hat dieses Layout bereits.</translation>
    </message>
    <message>
        <source>Every byte that it changed is put back.</source>
        <translation>Jedes geänderte Byte wird wiederhergestellt.</translation>
    </message>
    <message>
        <source>Automatic Baud Rate</source>
        <translation>Automatische Baudrate</translation>
    </message>
    <message>
        <source>Use the ROM Loader Only</source>
        <translation>Nur den ROM-Loader verwenden</translation>
    </message>
    <message>
        <source>Open a Flash Image</source>
        <translation>Flash-Image öffnen</translation>
    </message>
    <message>
        <source>Open a Flash &amp;Image…</source>
        <translation>Flash-&amp;Image öffnen…</translation>
    </message>
    <message>
        <source>Start in &amp;QEMU</source>
        <translation>In &amp;QEMU starten</translation>
    </message>
    <message>
        <source>Connection &amp;Speed</source>
        <translation>Verbindungs&amp;geschwindigkeit</translation>
    </message>
    <message>
        <source>The image has no bootloader that tells its chip.</source>
        <translation>Das Image hat keinen Bootloader, der den Chip verrät.</translation>
    </message>
    <message>
        <source>&amp;Boot This App</source>
        <translation>Diese App &amp;booten</translation>
    </message>
    <message>
        <source>&amp;Save to a File…</source>
        <translation>In Datei &amp;speichern…</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Read and verified: %1</source>
        <translation>Gelesen und geprüft: %1</translation>
    </message>
    <message>
        <source>&amp;Write from a File…</source>
        <translation>Aus &amp;Datei schreiben…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>&amp;Back Up the Flash…</source>
        <translation>Flash &amp;sichern…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Umordnen</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Move U&amp;p</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move &amp;Down</source>
        <translation>Nach &amp;unten</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Pa&amp;ste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>Apply the Next &amp;Fix</source>
        <translation>&amp;Nächste Korrektur anwenden</translation>
    </message>
    <message>
        <source>&amp;Fill the Free Space</source>
        <translation>Freien Platz &amp;füllen</translation>
    </message>
    <message>
        <source>Gives all free space to the selected partition, or else to the file system.</source>
        <translation>Weist den gesamten freien Platz der gewählten Partition zu, sonst dem Dateisystem.</translation>
    </message>
    <message>
        <source>Close &amp;Gaps</source>
        <translation>&amp;Lücken schließen</translation>
    </message>
    <message>
        <source>&amp;Reflow</source>
        <translation>&amp;Neu anordnen</translation>
    </message>
    <message>
        <source>Pushes partitions along until none overlaps another or the table.</source>
        <translation>Schiebt Partitionen weiter, bis keine eine andere oder die Tabelle überlappt.</translation>
    </message>
    <message>
        <source>Fi&amp;t to Flash Size</source>
        <translation>An Flash-&amp;Größe anpassen</translation>
    </message>
    <message>
        <source>Make OTA Slots &amp;Equal</source>
        <translation>OTA-Slots &amp;angleichen</translation>
    </message>
    <message>
        <source>&amp;Link OTA Slots While Dragging</source>
        <translation>OTA-Slots beim &amp;Ziehen koppeln</translation>
    </message>
    <message>
        <source>&amp;Pin Offsets</source>
        <translation>&amp;Offsets festschreiben</translation>
    </message>
    <message>
        <source>Writes every offset out, so that all toolchains agree on them.</source>
        <translation>Schreibt jeden Offset aus, damit alle Toolchains übereinstimmen.</translation>
    </message>
    <message>
        <source>&amp;Unpin Offsets</source>
        <translation>Offsets f&amp;reigeben</translation>
    </message>
    <message>
        <source>Table &amp;Settings…</source>
        <translation>Tabellen&amp;einstellungen…</translation>
    </message>
    <message>
        <source>Change settings</source>
        <translation>Einstellungen ändern</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Neu…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Project…</source>
        <translation>&amp;Projekt öffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Check a Built App or &amp;Bootloader…</source>
        <translation>Gebaute &amp;App oder Bootloader prüfen…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Export Binary Table…</source>
        <translation>Binärtabelle &amp;exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;Map…</source>
        <translation>&amp;Karte exportieren…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Check %1</source>
        <translation>%1 prüfen</translation>
    </message>
    <message>
        <source>This image is for the %1, not the %2.</source>
        <translation>Dieses Image ist für den %1, nicht den %2.</translation>
    </message>
    <message>
        <source>The table has unsaved changes.</source>
        <translation>Die Tabelle hat ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>Another program has changed the file.</source>
        <translation>Ein anderes Programm hat die Datei geändert.</translation>
    </message>
    <message>
        <source>Saving replaces its changes.</source>
        <translation>Speichern ersetzt dessen Änderungen.</translation>
    </message>
    <message>
        <source>Partition tables (*.csv)</source>
        <translation>Partitionstabellen (*.csv)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Layout</source>
        <translation>&amp;Layout</translation>
    </message>
    <message>
        <source>&amp;Board</source>
        <translation>B&amp;oard</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>The file changed on disk, and you have edits here. Reloading can be undone.</source>
        <translation>Die Datei wurde extern geändert, und Sie haben hier Änderungen. Neuladen lässt sich rückgängig machen.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Work on the board is under way.</source>
        <translation>Am Board wird gerade gearbeitet.</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>A factory &amp;app to fall back on</source>
        <translation>Factory-&amp;App als Fallback</translation>
    </message>
    <message>
        <source>Core &amp;dump</source>
        <translation>Core-&amp;Dump</translation>
    </message>
    <message>
        <source>New Layout</source>
        <translation>Neues Layout</translation>
    </message>
    <message>
        <source>&amp;Chip</source>
        <translation>&amp;Chip</translation>
    </message>
    <message>
        <source>&amp;Flash size</source>
        <translation>&amp;Flash-Größe</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Ausgangspunkt</translation>
    </message>
    <message>
        <source>Describe it: the apps get all that is left</source>
        <translation>Eigenes Layout: Die Apps erhalten den restlichen Platz</translation>
    </message>
    <message>
        <source>&amp;Profile</source>
        <translation>&amp;Profil</translation>
    </message>
    <message>
        <source>File s&amp;ystem</source>
        <translation>Dateis&amp;ystem</translation>
    </message>
    <message>
        <source>Its &amp;size</source>
        <translation>&amp;Größe</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>Flash</translation>
    </message>
    <message>
        <source>Table at</source>
        <translation>Tabelle bei</translation>
    </message>
    <message>
        <source>Add the MD5 record to the binary table</source>
        <translation>Der Binärtabelle den MD5-Eintrag hinzufügen</translation>
    </message>
    <message>
        <source>Check that the built app and bootloader fit</source>
        <translation>Prüfen, ob gebaute App und Bootloader passen</translation>
    </message>
    <message>
        <source>Table Settings</source>
        <translation>Tabelleneinstellungen</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Neueste</translation>
    </message>
    <message>
        <source>Bootloader offset</source>
        <translation>Bootloader-Offset</translation>
    </message>
    <message>
        <source>These are not saved in the CSV. A project&apos;s own settings are read when it is opened.</source>
        <translation>Diese Einstellungen werden nicht in der CSV-Datei gespeichert. Die Einstellungen eines Projekts werden beim Öffnen gelesen.</translation>
    </message>
    <message>
        <source>&amp;True Scale</source>
        <translation>&amp;Maßstabsgetreu</translation>
    </message>
    <message>
        <source>Draws partitions in proportion to their size. The wheel zooms.</source>
        <translation>Zeichnet Partitionen im Verhältnis zu ihrer Größe. Das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Show &amp;All</source>
        <translation>&amp;Alles zeigen</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Using the Map</source>
        <translation>Die &amp;Karte bedienen</translation>
    </message>
    <message>
        <source>Using the Map</source>
        <translation>Die Karte bedienen</translation>
    </message>
    <message>
        <source>Drag just inside a partition&apos;s end to resize it and push later ones along. Drag the border between two to trade space. Drag the body to move or reorder. Escape cancels, and Shift gives 4 KB steps. Double-click free space to add a partition.</source>
        <translation>Ziehen Sie eine Partition innen an ihrem rechten Rand, um ihre Größe zu ändern und folgende mitzuschieben. Ziehen Sie die Grenze zwischen zweien, um Platz zu verteilen. Ziehen Sie die Fläche, um zu verschieben oder umzuordnen. Escape bricht ab, Umschalt ergibt 4-KB-Schritte. Doppelklicken Sie auf freien Platz, um eine Partition hinzuzufügen.</translation>
    </message>
    <message>
        <source>&amp;About ESParted</source>
        <translation>Ü&amp;ber ESParted</translation>
    </message>
    <message>
        <source>Reading the partition table</source>
        <translation>Partitionstabelle lesen</translation>
    </message>
    <message>
        <source>Looking for data outside the table</source>
        <translation>Daten außerhalb der Tabelle suchen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is empty.</source>
        <translation>„%1“ ist leer.</translation>
    </message>
    <message>
        <source>The contents of &apos;%1&apos; look encrypted or compressed.</source>
        <translation>Der Inhalt von „%1“ sieht verschlüsselt oder komprimiert aus.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds no NVS, LittleFS, SPIFFS or FAT.</source>
        <translation>„%1“ enthält kein NVS, LittleFS, SPIFFS oder FAT.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>No valid partition entries found (flash may be blank or erased)</source>
        <translation>Keine gültigen Partitionseinträge gefunden (der Flash ist vielleicht leer oder gelöscht)</translation>
    </message>
    <message>
        <source>The change is complete, but the board was not read again: %1</source>
        <translation>Die Änderung ist abgeschlossen, aber das Board wurde nicht erneut gelesen: %1</translation>
    </message>
    <message>
        <source>The chip is in secure download mode, so nothing can be checked or backed up.</source>
        <translation>Der Chip ist im sicheren Download-Modus, daher lässt sich nichts prüfen oder sichern.</translation>
    </message>
    <message>
        <source>The flash is encrypted, and plain bytes in it stop the board from booting.</source>
        <translation>Der Flash ist verschlüsselt, und Klartext darin hindert das Board am Booten.</translation>
    </message>
    <message>
        <source>Secure boot is on, and the board starts only what is signed with its key.</source>
        <translation>Secure Boot ist aktiv, und das Board startet nur, was mit seinem Schlüssel signiert ist.</translation>
    </message>
    <message>
        <source>The image is built for the %1, not the %2.</source>
        <translation>Das Image ist für den %1 gebaut, nicht den %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; ends at %2, past the end of the %3 flash.</source>
        <translation>„%1“ endet bei %2, hinter dem Ende des Flashs von %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; ends at %2, but the bootloader is built for %3 of flash and would reject the table.</source>
        <translation>„%1“ endet bei %2, aber der Bootloader ist für %3 Flash gebaut und würde die Tabelle ablehnen.</translation>
    </message>
    <message>
        <source>This table is for offset %1, but the board&apos;s bootloader reads it at %2.</source>
        <translation>Diese Tabelle ist für Offset %1, aber der Bootloader des Boards liest sie bei %2.</translation>
    </message>
    <message>
        <source>Use the board&apos;s offset, or flash a bootloader that is built for the new one.</source>
        <translation>Verwenden Sie den Offset des Boards, oder flashen Sie einen Bootloader, der für den neuen gebaut ist.</translation>
    </message>
    <message>
        <source>A table at %1 would be written over the bootloader, which ends at %2.</source>
        <translation>Eine Tabelle bei %1 würde den Bootloader überschreiben, der bei %2 endet.</translation>
    </message>
    <message>
        <source>Give the table offset that the bootloader is built for.</source>
        <translation>Geben Sie den Tabellen-Offset an, für den der Bootloader gebaut ist.</translation>
    </message>
    <message>
        <source>The bootloader reaches past %1, and no table follows it.</source>
        <translation>Der Bootloader reicht über %1 hinaus, und ihm folgt keine Tabelle.</translation>
    </message>
    <message>
        <source>The partition table is encrypted, so it cannot be read.</source>
        <translation>Die Partitionstabelle ist verschlüsselt und kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>The bytes at %1 are not a partition table.</source>
        <translation>Die Bytes bei %1 sind keine Partitionstabelle.</translation>
    </message>
    <message>
        <source>The image does not match its checksum or its hash.</source>
        <translation>Das Image passt nicht zu seiner Prüfsumme oder seinem Hash.</translation>
    </message>
    <message>
        <source>A partition table cannot be at %1.</source>
        <translation>Bei %1 kann keine Partitionstabelle liegen.</translation>
    </message>
    <message>
        <source>Give a multiple of 0x1000 inside the flash.</source>
        <translation>Geben Sie ein Vielfaches von 0x1000 innerhalb des Flashs an.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read-only.</source>
        <translation>„%1“ ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>To change it anyway, use --ignore-readonly.</source>
        <translation>Um es trotzdem zu ändern, verwenden Sie --ignore-readonly.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; covers the bootloader or the table, without which nothing boots.</source>
        <translation>„%1“ umfasst den Bootloader oder die Tabelle, ohne die nichts bootet.</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>The file has %1 bytes, but &apos;%2&apos; holds only %3.</source>
        <translation>Die Datei hat %1 Bytes, aber „%2“ fasst nur %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an app slot that the bootloader can select.</source>
        <translation>„%1“ ist kein App-Slot, den der Bootloader wählen kann.</translation>
    </message>
    <message>
        <source>The table has no otadata partition to hold the choice.</source>
        <translation>Die Tabelle hat keine otadata-Partition, um die Wahl festzuhalten.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds no app that can boot.</source>
        <translation>„%1“ enthält keine bootfähige App.</translation>
    </message>
    <message>
        <source>The image needs %1 of flash, but the board has %2.</source>
        <translation>Das Image braucht %1 Flash, aber das Board hat %2.</translation>
    </message>
    <message>
        <source>%1 holds neither a bootloader nor a partition table.</source>
        <translation>%1 enthält weder einen Bootloader noch eine Partitionstabelle.</translation>
    </message>
    <message>
        <source>The contents point outside their partition.</source>
        <translation>Der Inhalt verweist aus seiner Partition hinaus.</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>The flash near %1 does not hold what was written.</source>
        <translation>Der Flash nahe %1 enthält nicht, was geschrieben wurde.</translation>
    </message>
    <message>
        <source>Check the power supply and the flash size.</source>
        <translation>Prüfen Sie Stromversorgung und Flash-Größe.</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Writing the partition table</source>
        <translation>Partitionstabelle schreiben</translation>
    </message>
    <message>
        <source>%1 is not an image of a whole flash.</source>
        <translation>%1 ist kein Image eines ganzen Flashs.</translation>
    </message>
    <message>
        <source>This image starts at %1, so nothing can be written below that.</source>
        <translation>Dieses Image beginnt bei %1, darunter kann nichts geschrieben werden.</translation>
    </message>
    <message>
        <source>Another program has just changed %1, so it is left as it is.</source>
        <translation>Ein anderes Programm hat %1 gerade geändert, daher bleibt es, wie es ist.</translation>
    </message>
    <message>
        <source>The board no longer matches the plan, so nothing was written.</source>
        <translation>Das Board passt nicht mehr zum Plan, daher wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>Make the plan again.</source>
        <translation>Erstellen Sie den Plan erneut.</translation>
    </message>
    <message>
        <source>Backing up</source>
        <translation>Sichern</translation>
    </message>
    <message>
        <source>Rollback of %1</source>
        <translation>Zurücksetzen von %1</translation>
    </message>
    <message>
        <source>Nothing was written. Change the layout, or accept the loss with %1.</source>
        <translation>Es wurde nichts geschrieben. Ändern Sie das Layout, oder nehmen Sie den Verlust mit %1 hin.</translation>
    </message>
    <message>
        <source>This board has no interrupted change to finish.</source>
        <translation>Für dieses Board gibt es keine unterbrochene Änderung.</translation>
    </message>
    <message>
        <source>The resized partition at %1 has been written since, and the backup does not hold it.</source>
        <translation>Die in der Größe geänderte Partition bei %1 wurde seitdem beschrieben, und die Sicherung enthält sie nicht.</translation>
    </message>
    <message>
        <source>Apply the old table instead, which carries the newer data over.</source>
        <translation>Wenden Sie stattdessen die alte Tabelle an; das nimmt die neueren Daten mit.</translation>
    </message>
    <message>
        <source>The app in &apos;%1&apos; boots now, but will not be chosen afterwards.</source>
        <translation>Die App in „%1“ bootet jetzt, wird danach aber nicht gewählt.</translation>
    </message>
    <message>
        <source>The app in &apos;%1&apos; boots now, and is lost.</source>
        <translation>Die App in „%1“ bootet jetzt und geht verloren.</translation>
    </message>
    <message>
        <source>The board will not boot until an app is written to it.</source>
        <translation>Das Board bootet erst wieder, wenn eine App geschrieben wird.</translation>
    </message>
    <message>
        <source>The app in &apos;%1&apos; boots instead.</source>
        <translation>Stattdessen bootet die App in „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; moves from %2 to %3, byte for byte.</source>
        <translation>„%1“ wird Byte für Byte von %2 nach %3 verschoben.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Die Partition ist leer.</translation>
    </message>
    <message>
        <source>Its bytes stay as they are.</source>
        <translation>Der Inhalt bleibt unverändert.</translation>
    </message>
    <message>
        <source>It holds data of no known format, which needs %1.</source>
        <translation>Die Partition enthält Daten unbekannten Formats, die %1 brauchen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; changes from %2 at %3 to %4 at %5.</source>
        <translation>„%1“ ändert sich von %2 bei %3 auf %4 bei %5.</translation>
    </message>
    <message>
        <source>The contents of &apos;%1&apos; are lost.</source>
        <translation>Der Inhalt von „%1“ geht verloren.</translation>
    </message>
    <message>
        <source>Its app needs %1.</source>
        <translation>Die App darin braucht %1.</translation>
    </message>
    <message>
        <source>Its app stays whole.</source>
        <translation>Die App darin bleibt vollständig erhalten.</translation>
    </message>
    <message>
        <source>Its %1 is rebuilt with every key.</source>
        <translation>Das %1 darin wird mit allen Schlüsseln neu aufgebaut.</translation>
    </message>
    <message>
        <source>Its %1 is rebuilt with every file.</source>
        <translation>Das %1 darin wird mit allen Dateien neu aufgebaut.</translation>
    </message>
    <message>
        <source>The journal is damaged.</source>
        <translation>Das Journal ist beschädigt.</translation>
    </message>
    <message>
        <source>The journal was written by another version of ESParted.</source>
        <translation>Das Journal stammt von einer anderen Version von ESParted.</translation>
    </message>
    <message>
        <source>Use that version to finish or undo the change.</source>
        <translation>Schließen Sie die Änderung mit dieser Version ab, oder machen Sie sie damit rückgängig.</translation>
    </message>
    <message>
        <source>Cannot use the folder %1 for backups.</source>
        <translation>Der Ordner %1 ist für Sicherungen nicht verwendbar.</translation>
    </message>
    <message>
        <source>There is no backup &apos;%1&apos;.</source>
        <translation>Die Sicherung „%1“ gibt es nicht.</translation>
    </message>
    <message>
        <source>Cannot delete %1: %2.</source>
        <translation>%1 kann nicht gelöscht werden: %2.</translation>
    </message>
    <message>
        <source>Another ESParted is working on %1.</source>
        <translation>Ein anderes ESParted arbeitet an %1.</translation>
    </message>
    <message>
        <source>Wait until it has finished.</source>
        <translation>Warten Sie, bis es fertig ist.</translation>
    </message>
    <message>
        <source>The backup %1 is missing or damaged.</source>
        <translation>Die Sicherung %1 fehlt oder ist beschädigt.</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 existiert bereits.</translation>
    </message>
    <message>
        <source>Name a new folder.</source>
        <translation>Geben Sie einen neuen Ordner an.</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Planen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; stays as it is.</source>
        <translation>„%1“ bleibt unverändert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is added over the bytes that are at %2, which stay as they are.</source>
        <translation>„%1“ wird über den Bytes bei %2 angelegt, die unverändert bleiben.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is created, empty, with %2 at %3.</source>
        <translation>„%1“ wird leer angelegt, mit %2 bei %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes over the %2 that is already at %3.</source>
        <translation>„%1“ übernimmt das %2, das bereits bei %3 liegt.</translation>
    </message>
    <message>
        <source>The row &apos;%1&apos; is removed; what it describes stays.</source>
        <translation>Die Zeile „%1“ wird entfernt; was sie beschreibt, bleibt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is empty, and is removed.</source>
        <translation>„%1“ ist leer und wird entfernt.</translation>
    </message>
    <message>
        <source>The contents of &apos;%1&apos; are lost: it is not in the new table.</source>
        <translation>Der Inhalt von „%1“ geht verloren: Sie steht nicht in der neuen Tabelle.</translation>
    </message>
    <message>
        <source>The %1 at %2, outside the table, stays as it is.</source>
        <translation>Das %1 bei %2, außerhalb der Tabelle, bleibt unverändert.</translation>
    </message>
    <message>
        <source>Bytes of no known format between %1 and %2, outside the table, are lost.</source>
        <translation>Bytes unbekannten Formats zwischen %1 und %2, außerhalb der Tabelle, gehen verloren.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is written anew at %2, so that the same app boots.</source>
        <translation>„%1“ wird bei %2 neu geschrieben, damit dieselbe App bootet.</translation>
    </message>
    <message>
        <source>Repartitioning: %1</source>
        <translation>Neu partitionieren: %1</translation>
    </message>
    <message>
        <source>A new partition table</source>
        <translation>Eine neue Partitionstabelle</translation>
    </message>
    <message>
        <source>The board&apos;s table has changed since it was read.</source>
        <translation>Die Tabelle des Boards hat sich seit dem Lesen geändert.</translation>
    </message>
    <message>
        <source>Load it again.</source>
        <translation>Laden Sie sie erneut.</translation>
    </message>
    <message>
        <source>The table has no partitions.</source>
        <translation>Die Tabelle hat keine Partitionen.</translation>
    </message>
    <message>
        <source>The chip looks for its recovery bootloader at %1 only.</source>
        <translation>Der Chip sucht seinen Recovery-Bootloader nur bei %1.</translation>
    </message>
    <message>
        <source>The flash is encrypted, and encrypted data cannot be moved.</source>
        <translation>Der Flash ist verschlüsselt, und verschlüsselte Daten lassen sich nicht verschieben.</translation>
    </message>
    <message>
        <source>The table is signed, and its signature will not fit the new one.</source>
        <translation>Die Tabelle ist signiert, und ihre Signatur passt nicht zur neuen.</translation>
    </message>
    <message>
        <source>The file changed on disk and was reloaded.</source>
        <translation>Die Datei wurde extern geändert und neu geladen.</translation>
    </message>
    <message>
        <source>Names that a CSV cannot hold were changed: %1</source>
        <translation>Namen, die eine CSV-Datei nicht aufnehmen kann, wurden geändert: %1</translation>
    </message>
    <message>
        <source>Recover edits</source>
        <translation>Änderungen wiederherstellen</translation>
    </message>
    <message>
        <source>Take the project&apos;s changes</source>
        <translation>Änderungen des Projekts übernehmen</translation>
    </message>
    <message>
        <source>Automatic: it follows the partition before it. Type an address to pin it.</source>
        <translation>Automatisch: folgt der vorigen Partition. Geben Sie eine Adresse ein, um ihn festzuschreiben.</translation>
    </message>
    <message>
        <source>This follows from the settings.</source>
        <translation>Dies ergibt sich aus den Einstellungen.</translation>
    </message>
    <message>
        <source>%1 bytes (%2)</source>
        <translation>%1 Bytes (%2)</translation>
    </message>
    <message>
        <source>Subtype</source>
        <translation>Subtyp</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Encrypted</source>
        <translation>Verschlüsselt</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>Nur lesen</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Belegt</translation>
    </message>
    <message>
        <source>Edit &apos;%1&apos;</source>
        <translation>„%1“ bearbeiten</translation>
    </message>
    <message>
        <source>The draft is damaged, or from a later version of ESParted.</source>
        <translation>Der Entwurf ist beschädigt oder stammt von einer neueren Version von ESParted.</translation>
    </message>
    <message>
        <source>Unsaved edits cannot be protected from a crash. %1</source>
        <translation>Ungespeicherte Änderungen können nicht vor einem Absturz geschützt werden. %1</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>The clipboard does not hold partition rows.</source>
        <translation>Die Zwischenablage enthält keine Partitionszeilen.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>OTA app slot</source>
        <translation>OTA-App-Slot</translation>
    </message>
    <message>
        <source>Factory app</source>
        <translation>Factory-App</translation>
    </message>
    <message>
        <source>Settings (NVS)</source>
        <translation>Einstellungen (NVS)</translation>
    </message>
    <message>
        <source>OTA data</source>
        <translation>OTA-Daten</translation>
    </message>
    <message>
        <source>Core dump</source>
        <translation>Core-Dump</translation>
    </message>
    <message>
        <source>NVS keys</source>
        <translation>NVS-Schlüssel</translation>
    </message>
    <message>
        <source>Other data</source>
        <translation>Andere Daten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a string or a number.</source>
        <translation>„%1“ muss eine Zeichenkette oder eine Zahl sein.</translation>
    </message>
    <message>
        <source>The name holds an invisible character.</source>
        <translation>Der Name enthält ein unsichtbares Zeichen.</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8.</source>
        <translation>Zeile %1 ist nicht UTF-8.</translation>
    </message>
    <message>
        <source>Save the file as UTF-8.</source>
        <translation>Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>There is no ota_%1. ESP-IDF counts the slots from ota_0 up to the first gap, so an update cannot select &apos;%2&apos;.</source>
        <translation>Es gibt kein ota_%1. ESP-IDF zählt die Slots von ota_0 bis zur ersten Lücke, daher kann ein Update „%2“ nicht wählen.</translation>
    </message>
    <message>
        <source>Join the flags</source>
        <translation>Flags verbinden</translation>
    </message>
    <message>
        <source>The text is longer than the limit of %1 lines.</source>
        <translation>Der Text überschreitet die Grenze von %1 Zeilen.</translation>
    </message>
    <message>
        <source>The chip is an %1, not an %2.</source>
        <translation>Der Chip ist ein %1, kein %2.</translation>
    </message>
    <message>
        <source>Serve the partition tools over MCP on the standard input and output.</source>
        <translation>Die Partitionswerkzeuge per MCP über Standardein- und -ausgabe bereitstellen.</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>In Arbeit</translation>
    </message>
    <message>
        <source>Unsaved edits from the last run were recovered.</source>
        <translation>Ungespeicherte Änderungen vom letzten Mal wurden wiederhergestellt.</translation>
    </message>
    <message>
        <source>An image&apos;s flash size is that of its file or of its bootloader&apos;s header, whichever is larger.</source>
        <translation>Die Flash-Größe eines Images ist die seiner Datei oder die im Header seines Bootloaders, je nachdem, welche größer ist.</translation>
    </message>
    <message>
        <source>%1 is the open flash image.</source>
        <translation>%1 ist das geöffnete Flash-Image.</translation>
    </message>
    <message>
        <source>The data is safe in a backup. Connect again to finish the change (&apos;resume&apos;) or to undo it (&apos;rollback&apos;).</source>
        <translation>Die Daten sind gesichert. Verbinden Sie erneut, um die Änderung abzuschließen (&apos;resume&apos;) oder rückgängig zu machen (&apos;rollback&apos;).</translation>
    </message>
    <message>
        <source>A board is known by its MAC; an image by its path, bootloader and apps. Any automatic backup can still be exported.</source>
        <translation>Ein Board wird an seiner MAC erkannt, ein Image an Pfad, Bootloader und Apps. Jede automatische Sicherung lässt sich weiterhin exportieren.</translation>
    </message>
    <message>
        <source>It was empty, and now covers older bytes, which are not erased.</source>
        <translation>Die Partition war leer und liegt nun über älteren Bytes, die nicht gelöscht werden.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; changes from %2 to %3.</source>
        <translation>„%1“ ändert sich von %2 auf %3.</translation>
    </message>
    <message>
        <source>Its %1 is not resized, because other bytes follow it, up to %2.</source>
        <translation>Das %1 darin wird nicht angepasst, weil ihm bis %2 andere Bytes folgen.</translation>
    </message>
    <message>
        <source>It is renamed from &apos;%1&apos;, which firmware may still look for.</source>
        <translation>Die Partition hieß „%1“, wonach die Firmware vielleicht noch sucht.</translation>
    </message>
    <message>
        <source>It becomes %1.</source>
        <translation>Die Partition wird zu %1.</translation>
    </message>
    <message>
        <source>Its flags change.</source>
        <translation>Die Flags ändern sich.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; keeps its place and contents.</source>
        <translation>„%1“ behält Lage und Inhalt.</translation>
    </message>
    <message>
        <source>The choice of app in &apos;%1&apos; is lost. To keep it, number the slots from ota_0 without gaps, and apply the whole layout.</source>
        <translation>Die Wahl der App in „%1“ geht verloren. Um sie zu behalten, nummerieren Sie die Slots lückenlos ab ota_0 und wenden Sie das ganze Layout an.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no longer the app that boots.</source>
        <translation>„%1“ ist nicht mehr die App, die bootet.</translation>
    </message>
    <message>
        <source>Firmware such as MicroPython looks for its files after the last partition, and would no longer find those at %1. Give them a partition at that address.</source>
        <translation>Firmware wie MicroPython sucht ihre Dateien hinter der letzten Partition und fände die bei %1 nicht mehr. Geben Sie ihnen eine Partition an dieser Adresse.</translation>
    </message>
    <message>
        <source>Shrink another partition, or drag the border between two.</source>
        <translation>Verkleinern Sie eine andere Partition, oder ziehen Sie die Grenze zwischen zweien.</translation>
    </message>
    <message>
        <source>To change places, go past the middle of a neighbour.</source>
        <translation>Zum Platztausch über die Mitte eines Nachbarn hinaus ziehen.</translation>
    </message>
    <message>
        <source>The firmware starts when you disconnect.</source>
        <translation>Die Firmware startet, sobald Sie die Verbindung trennen.</translation>
    </message>
    <message>
        <source>The file system gets %1, since it also takes what the apps cannot use.</source>
        <translation>Das Dateisystem erhält %1, da es auch bekommt, was die Apps nicht nutzen können.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; boots next.</source>
        <translation>„%1“ bootet als Nächstes.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>A&amp;nwenden</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Save the Partition</source>
        <translation>Partition speichern</translation>
    </message>
    <message>
        <source>Write the Partition from a File</source>
        <translation>Partition aus einer Datei schreiben</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Ersetzen</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Back Up the Flash</source>
        <translation>Flash sichern</translation>
    </message>
    <message>
        <source>R&amp;estore the Flash…</source>
        <translation>Flash &amp;wiederherstellen…</translation>
    </message>
    <message>
        <source>Restore the Flash from a File</source>
        <translation>Flash aus einer Datei wiederherstellen</translation>
    </message>
    <message>
        <source>Check a Built App or Bootloader</source>
        <translation>Gebaute App oder Bootloader prüfen</translation>
    </message>
    <message>
        <source>Export the Binary Table</source>
        <translation>Binärtabelle exportieren</translation>
    </message>
    <message>
        <source>Export the Map</source>
        <translation>Karte exportieren</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Exportiert nach %1.</translation>
    </message>
    <message>
        <source>Flash Map</source>
        <translation>Flash-Karte</translation>
    </message>
    <message>
        <source>CSV Text</source>
        <translation>CSV-Text</translation>
    </message>
    <message>
        <source>Over-the-air (OTA) &amp;updates</source>
        <translation>Over-the-Air-&amp;Updates (OTA)</translation>
    </message>
    <message>
        <source>C&amp;reate</source>
        <translation>&amp;Erstellen</translation>
    </message>
    <message>
        <source>Writing only the table does not carry them over. Use &apos;apply&apos; instead.</source>
        <translation>Die Tabelle allein nimmt den Inhalt nicht mit. Verwenden Sie stattdessen „Anwenden“ (&apos;apply&apos;).</translation>
    </message>
    <message>
        <source>&apos;%1&apos; from %2 to %3</source>
        <translation>„%1“ von %2 auf %3</translation>
    </message>
    <message>
        <source>The flash was full, so these became smaller: %1.</source>
        <translation>Der Flash war voll, daher wurde verkleinert: %1.</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>gültig</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>ungültig</translation>
    </message>
    <message>
        <source>Image version</source>
        <translation>Image-Version</translation>
    </message>
    <message>
        <source>Entry point not set</source>
        <translation>Kein Einsprungpunkt gesetzt</translation>
    </message>
    <message>
        <source>Entry point</source>
        <translation>Einsprungpunkt</translation>
    </message>
    <message>
        <source>Flash freq</source>
        <translation>Flash-Takt</translation>
    </message>
    <message>
        <source>Flash mode</source>
        <translation>Flash-Modus</translation>
    </message>
    <message>
        <source>WP pin</source>
        <translation>WP-Pin</translation>
    </message>
    <message>
        <source>%1 (disabled)</source>
        <translation>%1 (deaktiviert)</translation>
    </message>
    <message>
        <source>Flash pins drive settings</source>
        <translation>Treiberstärke der Flash-Pins</translation>
    </message>
    <message>
        <source>Chip ID</source>
        <translation>Chip-ID</translation>
    </message>
    <message>
        <source>Minimal chip revision: v%1, (legacy min_rev = %2)</source>
        <translation>Niedrigste Chip-Revision: v%1, (altes min_rev = %2)</translation>
    </message>
    <message>
        <source>Maximal chip revision</source>
        <translation>Höchste Chip-Revision</translation>
    </message>
    <message>
        <source>Segment   Length   Load addr   File offs  Memory types</source>
        <translation>Segment    Länge   Ladeadr.   Dateioffset Speicherarten</translation>
    </message>
    <message>
        <source>invalid - calculated %1</source>
        <translation>ungültig, berechnet: %1</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Prüfsumme</translation>
    </message>
    <message>
        <source>Validation hash</source>
        <translation>Prüf-Hash</translation>
    </message>
    <message>
        <source>Project name</source>
        <translation>Projektname</translation>
    </message>
    <message>
        <source>App version</source>
        <translation>App-Version</translation>
    </message>
    <message>
        <source>Compile time</source>
        <translation>Kompiliert am</translation>
    </message>
    <message>
        <source>ELF file SHA256</source>
        <translation>SHA256 der ELF-Datei</translation>
    </message>
    <message>
        <source>Minimal eFuse block revision</source>
        <translation>Niedrigste eFuse-Block-Revision</translation>
    </message>
    <message>
        <source>Maximal eFuse block revision</source>
        <translation>Höchste eFuse-Block-Revision</translation>
    </message>
    <message>
        <source>MMU page size</source>
        <translation>MMU-Seitengröße</translation>
    </message>
    <message>
        <source>Secure version</source>
        <translation>Sicherheitsversion</translation>
    </message>
    <message>
        <source>Bootloader version</source>
        <translation>Bootloader-Version</translation>
    </message>
    <message>
        <source>Scheme</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>not compared</source>
        <translation>nicht verglichen</translation>
    </message>
    <message>
        <source>matches</source>
        <translation>stimmt überein</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>weicht ab</translation>
    </message>
    <message>
        <source>Block %1: %2, CRC %3, image digest %4</source>
        <translation>Block %1: %2, CRC %3, Image-Digest %4</translation>
    </message>
    <message>
        <source>Block %1 key digest</source>
        <translation>Schlüssel-Digest von Block %1</translation>
    </message>
    <message>
        <source>The signature itself was not verified.</source>
        <translation>Die Signatur selbst wurde nicht geprüft.</translation>
    </message>
    <message>
        <source>Signed length: %1 bytes</source>
        <translation>Signierte Länge: %1 Bytes</translation>
    </message>
    <message>
        <source>Image size: %1 bytes</source>
        <translation>Image-Größe: %1 Bytes</translation>
    </message>
    <message>
        <source>Detected image type</source>
        <translation>Erkannter Image-Typ</translation>
    </message>
    <message>
        <source>%1 Image Header</source>
        <translation>%1-Image-Header</translation>
    </message>
    <message>
        <source>%1 Extended Image Header</source>
        <translation>Erweiterter %1-Image-Header</translation>
    </message>
    <message>
        <source>Segments Information</source>
        <translation>Segmente</translation>
    </message>
    <message>
        <source>%1 Image Footer</source>
        <translation>%1-Image-Abschluss</translation>
    </message>
    <message>
        <source>Application Information</source>
        <translation>Angaben zur App</translation>
    </message>
    <message>
        <source>Bootloader Information</source>
        <translation>Angaben zum Bootloader</translation>
    </message>
    <message>
        <source>This project uses a built-in table. To use your edits, save them as partitions.csv and add &apos;board_build.partitions = partitions.csv&apos; to platformio.ini.</source>
        <translation>Dieses Projekt nutzt eine eingebaute Tabelle. Um Ihre Änderungen zu verwenden, speichern Sie sie als partitions.csv und tragen Sie &apos;board_build.partitions = partitions.csv&apos; in platformio.ini ein.</translation>
    </message>
    <message>
        <source>This project uses a built-in table. To use your edits, save them as partitions.csv beside the sketch.</source>
        <translation>Dieses Projekt nutzt eine eingebaute Tabelle. Um Ihre Änderungen zu verwenden, speichern Sie sie als partitions.csv neben dem Sketch.</translation>
    </message>
    <message>
        <source>This project uses a built-in table. To use your edits, save them as partitions.csv and choose &apos;Custom partition table CSV&apos; in menuconfig.</source>
        <translation>Dieses Projekt nutzt eine eingebaute Tabelle. Um Ihre Änderungen zu verwenden, speichern Sie sie als partitions.csv und wählen Sie in menuconfig &apos;Custom partition table CSV&apos;.</translation>
    </message>
    <message>
        <source>Dupl&amp;icate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Extract All…</source>
        <translation>Alles extrahieren…</translation>
    </message>
    <message>
        <source>The licence of Espressif&apos;s flasher stub:</source>
        <translation>Die Lizenz von Espressifs Flasher-Stub:</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged.</source>
        <translation>„%1“ ist beschädigt.</translation>
    </message>
    <message>
        <source>%1 holds files, not keys.</source>
        <translation>%1 enthält Dateien, keine Schlüssel.</translation>
    </message>
    <message>
        <source>These keys are escaped, which ESParted reads and nvs_partition_gen.py does not: %1. Those that only look like a formula to a spreadsheet stay as they are with --verbatim.</source>
        <translation>Diese Schlüssel sind maskiert, was ESParted liest, nvs_partition_gen.py aber nicht: %1. Was eine Tabellenkalkulation nur für eine Formel hielte, bleibt mit --verbatim unverändert.</translation>
    </message>
    <message>
        <source>Print NVS keys as the CSV of nvs_partition_gen.py.</source>
        <translation>NVS-Schlüssel als CSV für nvs_partition_gen.py ausgeben.</translation>
    </message>
    <message>
        <source>With --csv: do not escape text that a spreadsheet would take for a formula.</source>
        <translation>Mit --csv: Text, den eine Tabellenkalkulation für eine Formel hielte, nicht maskieren.</translation>
    </message>
    <message>
        <source>LittleFS and SPIFFS: the size of a block. Default: 4096.</source>
        <translation>LittleFS und SPIFFS: die Größe eines Blocks. Standard: 4096.</translation>
    </message>
    <message>
        <source>LittleFS: name_max, 255 by default. SPIFFS: OBJ_NAME_LEN, 32 by default.</source>
        <translation>LittleFS: name_max, standardmäßig 255. SPIFFS: OBJ_NAME_LEN, standardmäßig 32.</translation>
    </message>
    <message>
        <source>SPIFFS: the bytes of metadata of a file. Default: 4.</source>
        <translation>SPIFFS: die Bytes an Metadaten je Datei. Standard: 4.</translation>
    </message>
    <message>
        <source>SPIFFS: the size of a page. Default: 256.</source>
        <translation>SPIFFS: die Größe einer Seite. Standard: 256.</translation>
    </message>
    <message>
        <source>SPIFFS: for firmware without SPIFFS_USE_MAGIC_LENGTH.</source>
        <translation>SPIFFS: für Firmware ohne SPIFFS_USE_MAGIC_LENGTH.</translation>
    </message>
    <message>
        <source>FAT: 4096 (default) or 512.</source>
        <translation>FAT: 4096 (Standard) oder 512.</translation>
    </message>
    <message>
        <source>FAT: the size of a cluster. Default: the smallest.</source>
        <translation>FAT: die Größe eines Clusters. Standard: die kleinste.</translation>
    </message>
    <message>
        <source>FAT: 2 (default) or 1 copies of the table.</source>
        <translation>FAT: 2 (Standard) oder 1 Kopien der Tabelle.</translation>
    </message>
    <message>
        <source>FAT: for MicroPython, and for a read-only mount in ESP-IDF.</source>
        <translation>FAT: für MicroPython und zum schreibgeschützten Einbinden in ESP-IDF.</translation>
    </message>
    <message>
        <source>FAT with 512-byte sectors: wear levelling in performance mode, not safety mode.</source>
        <translation>FAT mit 512-Byte-Sektoren: Wear-Levelling im Leistungsmodus statt im Sicherheitsmodus.</translation>
    </message>
    <message>
        <source>LittleFS: 2.0 (default) or 2.1. NVS: 2 (default) or 1.</source>
        <translation>LittleFS: 2.0 (Standard) oder 2.1. NVS: 2 (Standard) oder 1.</translation>
    </message>
    <message>
        <source>For a SPIFFS without data: OBJ_NAME_LEN. Default: 32.</source>
        <translation>Für ein SPIFFS ohne Daten: OBJ_NAME_LEN. Standard: 32.</translation>
    </message>
    <message>
        <source>--%1 is not a setting of %2.</source>
        <translation>--%1 ist keine Einstellung von %2.</translation>
    </message>
    <message>
        <source>%1 is not a folder.</source>
        <translation>%1 ist kein Ordner.</translation>
    </message>
    <message>
        <source>The image would be written into the folder that it is made from.</source>
        <translation>Das Image würde in den Ordner geschrieben, aus dem es entsteht.</translation>
    </message>
    <message>
        <source>%1: %2; %3 of %4 in use.</source>
        <translation>%1: %2; %3 von %4 belegt.</translation>
    </message>
    <message>
        <source>The size of the partition.</source>
        <translation>Die Größe der Partition.</translation>
    </message>
    <message>
        <source>Store the files&apos; times. Without it, the same files always give the same bytes.</source>
        <translation>Die Zeiten der Dateien speichern. Ohne dies ergeben dieselben Dateien immer dieselben Bytes.</translation>
    </message>
    <message>
        <source>Make a littlefs, spiffs or fat image from a folder, or an nvs image from a CSV.</source>
        <translation>Ein littlefs-, spiffs- oder fat-Image aus einem Ordner oder ein nvs-Image aus einer CSV erzeugen.</translation>
    </message>
    <message>
        <source>Damaged in this %1 partition: %2.</source>
        <translation>In dieser %1-Partition beschädigt: %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a format of partition contents.</source>
        <translation>„%1“ ist kein Format für Partitionsinhalte.</translation>
    </message>
    <message>
        <source>Use littlefs, spiffs, fat or nvs.</source>
        <translation>Verwenden Sie littlefs, spiffs, fat oder nvs.</translation>
    </message>
    <message>
        <source>The partition holds no &quot;%1&quot;.</source>
        <translation>Die Partition enthält „%1“ nicht.</translation>
    </message>
    <message>
        <source>&apos;ls&apos; lists what it holds.</source>
        <translation>„ls“ zeigt, was sie enthält.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not empty.</source>
        <translation>„%1“ ist nicht leer.</translation>
    </message>
    <message>
        <source>Add --recursive to remove it with all that it holds.</source>
        <translation>Mit --recursive wird es samt Inhalt entfernt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be stored.</source>
        <translation>„%1“ kann nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>%1 has no folders, so these empty ones are left out: %2.</source>
        <translation>%1 kennt keine Ordner, daher entfallen diese leeren: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name a key.</source>
        <translation>„%1“ bezeichnet keinen Schlüssel.</translation>
    </message>
    <message>
        <source>Write it as NAMESPACE/KEY.</source>
        <translation>Schreiben Sie NAMESPACE/KEY.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is new, so it needs a type.</source>
        <translation>Der Schlüssel „%1“ ist neu und braucht daher einen Typ.</translation>
    </message>
    <message>
        <source>Add --type, such as --type string or --type u8.</source>
        <translation>Ergänzen Sie --type, etwa --type string oder --type u8.</translation>
    </message>
    <message>
        <source>The files keep their data and times, but not their other attributes.</source>
        <translation>Die Dateien behalten Daten und Zeiten, aber nicht ihre übrigen Attribute.</translation>
    </message>
    <message>
        <source>Unlike FAT, %1 tells upper case from lower, so the firmware must ask for these in capitals: %2.</source>
        <translation>Anders als FAT unterscheidet %1 Groß- und Kleinschreibung; die Firmware muss diese daher in Großbuchstaben öffnen: %2.</translation>
    </message>
    <message>
        <source>NVS holds keys, not files.</source>
        <translation>NVS enthält Schlüssel, keine Dateien.</translation>
    </message>
    <message>
        <source>The partition is nearly full, so the firmware may be unable to write to it.</source>
        <translation>Die Partition ist fast voll, daher kann die Firmware vielleicht nicht mehr hineinschreiben.</translation>
    </message>
    <message>
        <source>The partition holds no NVS, LittleFS, SPIFFS or FAT.</source>
        <translation>Die Partition enthält weder NVS noch LittleFS, SPIFFS oder FAT.</translation>
    </message>
    <message>
        <source>Only LittleFS, SPIFFS and FAT can be converted into one another.</source>
        <translation>Nur LittleFS, SPIFFS und FAT lassen sich ineinander umwandeln.</translation>
    </message>
    <message>
        <source>Sector size</source>
        <translation>Sektorgröße</translation>
    </message>
    <message>
        <source>Number of FATs</source>
        <translation>Anzahl der FATs</translation>
    </message>
    <message>
        <source>Cluster size</source>
        <translation>Clustergröße</translation>
    </message>
    <message>
        <source>%1, behind a master boot record</source>
        <translation>%1, hinter einem Master Boot Record</translation>
    </message>
    <message>
        <source>This FAT has fewer than 128 sectors, so ESP-IDF 5.0 to 5.3 and the Arduino cores built on them take it for unformatted.</source>
        <translation>Dieses FAT hat weniger als 128 Sektoren; ESP-IDF 5.0 bis 5.3 und die darauf beruhenden Arduino-Cores halten es daher für unformatiert.</translation>
    </message>
    <message>
        <source>The top folder of this FAT has room for %1 records, and its names need %2.</source>
        <translation>Der oberste Ordner dieses FAT bietet Platz für %1 Einträge, seine Namen brauchen %2.</translation>
    </message>
    <message>
        <source>Put some files into a folder, or shorten their names.</source>
        <translation>Legen Sie einige Dateien in einen Ordner, oder kürzen Sie ihre Namen.</translation>
    </message>
    <message>
        <source>A master boot record with several partitions is not supported.</source>
        <translation>Ein Master Boot Record mit mehreren Partitionen wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>In this FAT, &quot;%1&quot; is the short name of another file.</source>
        <translation>In diesem FAT ist „%1“ der Kurzname einer anderen Datei.</translation>
    </message>
    <message>
        <source>A name in FAT has no control characters and none of these: %1</source>
        <translation>Ein Name in FAT enthält keine Steuerzeichen und keines von diesen: %1</translation>
    </message>
    <message>
        <source>A name in FAT does not end in a dot or a space.</source>
        <translation>Ein Name in FAT endet nicht mit Punkt oder Leerzeichen.</translation>
    </message>
    <message>
        <source>A name in FAT has at most 255 characters.</source>
        <translation>Ein Name in FAT hat höchstens 255 Zeichen.</translation>
    </message>
    <message>
        <source>No part of a path may be empty, &quot;.&quot; or &quot;..&quot;.</source>
        <translation>Kein Teil eines Pfads darf leer, „.“ oder „..“ sein.</translation>
    </message>
    <message>
        <source>Its name is not valid UTF-8.</source>
        <translation>Der Name ist kein gültiges UTF-8.</translation>
    </message>
    <message>
        <source>%1 does not tell &quot;%2&quot; from &quot;%3&quot;.</source>
        <translation>%1 unterscheidet „%2“ nicht von „%3“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a folder.</source>
        <translation>„%1“ ist ein Ordner.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a file.</source>
        <translation>„%1“ ist eine Datei.</translation>
    </message>
    <message>
        <source>Another file has the same path.</source>
        <translation>Eine andere Datei hat denselben Pfad.</translation>
    </message>
    <message>
        <source>The LittleFS file system spans %1, but its partition has only %2.</source>
        <translation>Das LittleFS-Dateisystem umfasst %1, seine Partition hat aber nur %2.</translation>
    </message>
    <message>
        <source>A name in this LittleFS has at most %1 bytes.</source>
        <translation>Ein Name in diesem LittleFS hat höchstens %1 Bytes.</translation>
    </message>
    <message>
        <source>LittleFS has the disk versions 2.0 and 2.1.</source>
        <translation>LittleFS hat die Datenträgerversionen 2.0 und 2.1.</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>Blockgröße</translation>
    </message>
    <message>
        <source>Name length</source>
        <translation>Namenslänge</translation>
    </message>
    <message>
        <source>This is not CSV text.</source>
        <translation>Das ist kein CSV-Text.</translation>
    </message>
    <message>
        <source>NVS takes a CSV with the columns key, type, encoding and value.</source>
        <translation>NVS erwartet eine CSV mit den Spalten key, type, encoding und value.</translation>
    </message>
    <message>
        <source>The CSV does not start with a header or a namespace.</source>
        <translation>Die CSV beginnt weder mit einer Kopfzeile noch mit einem Namensraum.</translation>
    </message>
    <message>
        <source>Text follows a closing quote.</source>
        <translation>Auf ein schließendes Anführungszeichen folgt Text.</translation>
    </message>
    <message>
        <source>Within quotes, write a quote twice.</source>
        <translation>Schreiben Sie ein Anführungszeichen innerhalb von Anführungszeichen doppelt.</translation>
    </message>
    <message>
        <source>A quote is not closed.</source>
        <translation>Ein Anführungszeichen wird nicht geschlossen.</translation>
    </message>
    <message>
        <source>The row has more cells than the header.</source>
        <translation>Die Zeile hat mehr Zellen als die Kopfzeile.</translation>
    </message>
    <message>
        <source>Put a value that holds a separator in quotes.</source>
        <translation>Setzen Sie einen Wert, der ein Trennzeichen enthält, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The text is not UTF-8, and its code page cannot be told.</source>
        <translation>Der Text ist kein UTF-8, und seine Codepage ist nicht erkennbar.</translation>
    </message>
    <message>
        <source>Save the file as CSV in UTF-8.</source>
        <translation>Speichern Sie die Datei als CSV in UTF-8.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a type of row.</source>
        <translation>„%1“ ist kein Zeilentyp.</translation>
    </message>
    <message>
        <source>Use one of these: %1.</source>
        <translation>Verwenden Sie eines davon: %1.</translation>
    </message>
    <message>
        <source>A key comes before the first namespace.</source>
        <translation>Ein Schlüssel steht vor dem ersten Namensraum.</translation>
    </message>
    <message>
        <source>Put a row such as &apos;settings,namespace,,&apos; above it.</source>
        <translation>Setzen Sie eine Zeile wie „settings,namespace,,“ darüber.</translation>
    </message>
    <message>
        <source>The row has no value.</source>
        <translation>Die Zeile hat keinen Wert.</translation>
    </message>
    <message>
        <source>Line %1 gives &quot;%2&quot; another value.</source>
        <translation>Zeile %1 gibt „%2“ einen anderen Wert.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; has several types or an unknown one, which a CSV cannot hold.</source>
        <translation>Der Schlüssel „%1“ hat mehrere Typen oder einen unbekannten, was eine CSV nicht fassen kann.</translation>
    </message>
    <message>
        <source>List the keys without --csv, or set that key anew.</source>
        <translation>Listen Sie die Schlüssel ohne --csv auf, oder setzen Sie diesen Schlüssel neu.</translation>
    </message>
    <message>
        <source>An NVS of less than 12 KB must have the flag &apos;readonly&apos; in the partition table.</source>
        <translation>Ein NVS unter 12 KB braucht in der Partitionstabelle das Flag „readonly“.</translation>
    </message>
    <message>
        <source>NVS has the versions 1 and 2.</source>
        <translation>NVS hat die Versionen 1 und 2.</translation>
    </message>
    <message>
        <source>NVS holds at most 254 namespaces.</source>
        <translation>NVS fasst höchstens 254 Namensräume.</translation>
    </message>
    <message>
        <source>The value of &quot;%1&quot; has %2 bytes, and this NVS takes at most %3.</source>
        <translation>Der Wert von „%1“ hat %2 Bytes, dieses NVS nimmt höchstens %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a valid value.</source>
        <translation>„%1“ ist kein gültiger Wert.</translation>
    </message>
    <message>
        <source>Write a whole number from %1 to %2.</source>
        <translation>Schreiben Sie eine ganze Zahl von %1 bis %2.</translation>
    </message>
    <message>
        <source>Write at most %1 bytes.</source>
        <translation>Schreiben Sie höchstens %1 Bytes.</translation>
    </message>
    <message>
        <source>Write two hex digits for each byte.</source>
        <translation>Schreiben Sie zwei Hexziffern je Byte.</translation>
    </message>
    <message>
        <source>Write it in Base64, with its padding.</source>
        <translation>Schreiben Sie ihn in Base64, mit Füllzeichen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a type or encoding of NVS.</source>
        <translation>„%1“ ist weder Typ noch Kodierung von NVS.</translation>
    </message>
    <message>
        <source>NVS cannot hold the name &quot;%1&quot;.</source>
        <translation>NVS kann den Namen „%1“ nicht speichern.</translation>
    </message>
    <message>
        <source>Keys and namespaces have 1 to 15 bytes.</source>
        <translation>Schlüssel und Namensräume haben 1 bis 15 Bytes.</translation>
    </message>
    <message>
        <source>Missing: %1.</source>
        <translation>Es fehlen: %1.</translation>
    </message>
    <message>
        <source>With these settings, a %1 partition has %2 to %3, in steps of 4 KB. It cannot have %4.</source>
        <translation>Mit diesen Einstellungen hat eine %1-Partition %2 bis %3, in Schritten von 4 KB. %4 sind nicht möglich.</translation>
    </message>
    <message>
        <source>%1: %2 is not one of %3.</source>
        <translation>%1: %2 ist keiner der Werte %3.</translation>
    </message>
    <message>
        <source>%1: %2 is not between %3 and %4.</source>
        <translation>%1: %2 liegt nicht zwischen %3 und %4.</translation>
    </message>
    <message>
        <source>The link %1 leads out of the folder %2.</source>
        <translation>Der Link %1 führt aus dem Ordner %2 hinaus.</translation>
    </message>
    <message>
        <source>Remove the link, or put a copy in its place.</source>
        <translation>Entfernen Sie den Link, oder ersetzen Sie ihn durch eine Kopie.</translation>
    </message>
    <message>
        <source>The link %1 leads to a folder that holds it.</source>
        <translation>Der Link %1 führt zu einem Ordner, der ihn enthält.</translation>
    </message>
    <message>
        <source>%1 is neither a plain file nor a folder.</source>
        <translation>%1 ist weder eine gewöhnliche Datei noch ein Ordner.</translation>
    </message>
    <message>
        <source>%1 holds more than any flash does.</source>
        <translation>%1 enthält mehr, als in irgendeinen Flash passt.</translation>
    </message>
    <message>
        <source>Metadata length</source>
        <translation>Länge der Metadaten</translation>
    </message>
    <message>
        <source>%1, in blocks of %2</source>
        <translation>%1, in Blöcken zu %2</translation>
    </message>
    <message>
        <source>ESP-IDF and Arduino for the ESP32 mount only a SPIFFS with blocks of 4 KB.</source>
        <translation>ESP-IDF und Arduino für den ESP32 binden nur ein SPIFFS mit 4-KB-Blöcken ein.</translation>
    </message>
    <message>
        <source>In this SPIFFS, name and metadata have %1 bytes together, not %2.</source>
        <translation>In diesem SPIFFS haben Name und Metadaten zusammen %1 Bytes, nicht %2.</translation>
    </message>
    <message>
        <source>This SPIFFS has no data that shows its settings, so names of %1 bytes and metadata of %2 are assumed. If the firmware has others, give --name-length and --meta-length.</source>
        <translation>Dieses SPIFFS hat keine Daten, die seine Einstellungen zeigen; angenommen werden Namen von %1 Bytes und Metadaten von %2. Hat die Firmware andere, geben Sie --name-length und --meta-length an.</translation>
    </message>
    <message>
        <source>A path in this SPIFFS has at most %1 bytes.</source>
        <translation>Ein Pfad in diesem SPIFFS hat höchstens %1 Bytes.</translation>
    </message>
    <message>
        <source>Page size</source>
        <translation>Seitengröße</translation>
    </message>
    <message>
        <source>Print the plan, and write nothing.</source>
        <translation>Den Plan ausgeben und nichts schreiben.</translation>
    </message>
    <message>
        <source>The contents of the partition OLD go to NEW. May be repeated.</source>
        <translation>Der Inhalt der Partition OLD kommt nach NEW. Darf wiederholt werden.</translation>
    </message>
    <message>
        <source>Set the flash size in the bootloader&apos;s header.</source>
        <translation>Die Flash-Größe im Header des Bootloaders setzen.</translation>
    </message>
    <message>
        <source>Keep no backup. The change cannot be undone then.</source>
        <translation>Keine Sicherung anlegen. Die Änderung lässt sich dann nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>--move takes OLD=NEW, not &apos;%1&apos;.</source>
        <translation>--move erwartet OLD=NEW, nicht „%1“.</translation>
    </message>
    <message>
        <source>Nothing differs, so nothing is written.</source>
        <translation>Nichts weicht ab, daher wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>Undone and verified: %1.</source>
        <translation>Rückgängig gemacht und geprüft: %1.</translation>
    </message>
    <message>
        <source>Take back the last change of any kind; again, the one before.</source>
        <translation>Die letzte Änderung jeder Art zurücknehmen; beim nächsten Mal die davor.</translation>
    </message>
    <message>
        <source>Take back the last change of layout.</source>
        <translation>Die letzte Änderung des Layouts zurücknehmen.</translation>
    </message>
    <message>
        <source>Finish an interrupted change.</source>
        <translation>Eine unterbrochene Änderung abschließen.</translation>
    </message>
    <message>
        <source>Replace the table and all else on %1 with %2?</source>
        <translation>Die Tabelle und alles andere auf %1 durch %2 ersetzen?</translation>
    </message>
    <message>
        <source>Leave out the table&apos;s MD5 record.</source>
        <translation>Den MD5-Eintrag der Tabelle weglassen.</translation>
    </message>
    <message>
        <source>&amp;Roll Back the Last Layout…</source>
        <translation>Letztes Layout &amp;zurücksetzen…</translation>
    </message>
    <message>
        <source>A change to this board was interrupted, and is half written.</source>
        <translation>Eine Änderung an diesem Board wurde unterbrochen und ist nur halb geschrieben.</translation>
    </message>
    <message>
        <source>Take back the change of %1?</source>
        <translation>Die Änderung vom %1 zurücknehmen?</translation>
    </message>
    <message>
        <source>&amp;Take It Back</source>
        <translation>&amp;Zurücknehmen</translation>
    </message>
    <message>
        <source>Taken back and verified.</source>
        <translation>Zurückgenommen und geprüft.</translation>
    </message>
    <message>
        <source>Finish it with &apos;resume&apos;, or take it back with &apos;undo&apos;.</source>
        <translation>Schließen Sie sie mit „resume“ ab, oder nehmen Sie sie mit „undo“ zurück.</translation>
    </message>
    <message>
        <source>This change was not backed up, and cannot be undone.</source>
        <translation>Diese Änderung wurde nicht gesichert und lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>The board&apos;s table is no longer the one that its last change (%1) was made for.</source>
        <translation>Die Tabelle des Boards ist nicht mehr die, für die seine letzte Änderung (%1) gemacht wurde.</translation>
    </message>
    <message>
        <source>&apos;backups export %1 DIR&apos; saves what that change replaced.</source>
        <translation>„backups export %1 DIR“ speichert, was diese Änderung ersetzt hat.</translation>
    </message>
    <message>
        <source>If its firmware has written since the cut, &apos;undo&apos; can still take the change back.</source>
        <translation>Hat die Firmware seit der Unterbrechung geschrieben, kann „undo“ die Änderung noch zurücknehmen.</translation>
    </message>
    <message>
        <source>This board has no change to undo.</source>
        <translation>Dieses Board hat keine Änderung, die sich rückgängig machen lässt.</translation>
    </message>
    <message>
        <source>The %1 after the table, at %2, is newer than the change, and has no room after the old table.</source>
        <translation>Das %1 hinter der Tabelle, bei %2, ist neuer als die Änderung und hat hinter der alten Tabelle keinen Platz.</translation>
    </message>
    <message>
        <source>Apply the old table instead, which names what would be lost.</source>
        <translation>Wenden Sie stattdessen die alte Tabelle an; dabei wird genannt, was verloren ginge.</translation>
    </message>
    <message>
        <source>The change of %1 is finished: %2.</source>
        <translation>Die Änderung vom %1 wird abgeschlossen: %2.</translation>
    </message>
    <message>
        <source>The change of %1 is taken back: %2.</source>
        <translation>Die Änderung vom %1 wird zurückgenommen: %2.</translation>
    </message>
    <message>
        <source>Undo of %1</source>
        <translation>Rücknahme von %1</translation>
    </message>
    <message>
        <source>The data is safe in a backup. Connect again to finish the change (&apos;resume&apos;) or to take it back (&apos;undo&apos;).</source>
        <translation>Die Daten liegen sicher in einer Sicherung. Verbinden Sie erneut, um die Änderung abzuschließen („resume“) oder zurückzunehmen („undo“).</translation>
    </message>
    <message>
        <source>The app in &apos;%1&apos; could not boot so far, and is the one that is chosen.</source>
        <translation>Die App in „%1“ konnte bisher nicht starten und ist die ausgewählte.</translation>
    </message>
    <message>
        <source>%1 of data behind the app in &apos;%2&apos; does not fit, and is left out. It may be the rest of an older app, or data that this one uses. Keeping it needs %3.</source>
        <translation>%1 Daten hinter der App in „%2“ passen nicht und entfallen. Es kann der Rest einer älteren App sein, oder Daten, die diese benutzt. Um sie zu behalten, sind %3 nötig.</translation>
    </message>
    <message>
        <source>Its app, which was longer than the slot, now fits whole.</source>
        <translation>Ihre App, die länger als der Slot war, passt nun ganz hinein.</translation>
    </message>
    <message>
        <source>It holds only the end of the app before it, and is empty afterwards.</source>
        <translation>Sie enthält nur das Ende der App davor und ist danach leer.</translation>
    </message>
    <message>
        <source>An app had overwritten the first %1 of &apos;%2&apos;, so what is left there may not be usable.</source>
        <translation>Eine App hatte die ersten %1 von „%2“ überschrieben; der Rest ist daher vielleicht unbrauchbar.</translation>
    </message>
    <message>
        <source>%1 of &apos;%2&apos; holds other bytes than NVS pages. The firmware would erase them in time, and they are left out.</source>
        <translation>%1 von „%2“ enthalten andere Bytes als NVS-Seiten. Die Firmware würde sie mit der Zeit löschen, und sie entfallen.</translation>
    </message>
    <message>
        <source>Its %1 never filled it, and keeps its own size of %2.</source>
        <translation>Ihr %1 hat sie nie ausgefüllt und behält seine eigene Größe von %2.</translation>
    </message>
    <message>
        <source>The %1 in &apos;%2&apos; had a size of its own, %3. Firmware that states that size will not mount the smaller one.</source>
        <translation>Das %1 in „%2“ hatte eine eigene Größe, %3. Firmware, die diese Größe vorgibt, bindet das kleinere nicht ein.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds %2, though its subtype names no file system. Only its files are carried over.</source>
        <translation>„%1“ enthält %2, obwohl der Subtyp kein Dateisystem nennt. Nur die Dateien werden übernommen.</translation>
    </message>
    <message>
        <source>Other data may have been written over its %1, which is therefore not resized.</source>
        <translation>Ihr %1 wurde vielleicht mit anderen Daten überschrieben; seine Größe wird daher nicht geändert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds the remains of %2 under other data. They are not resized.</source>
        <translation>„%1“ enthält Reste von %2 unter anderen Daten. Ihre Größe wird nicht geändert.</translation>
    </message>
    <message>
        <source>Its bytes are copied as far as they fit, but the firmware may not mount them.</source>
        <translation>Ihre Bytes werden kopiert, soweit sie passen, aber die Firmware bindet sie vielleicht nicht ein.</translation>
    </message>
    <message>
        <source>The flash has only %1, not %2.</source>
        <translation>Der Flash hat nur %1, nicht %2.</translation>
    </message>
    <message>
        <source>There is no bootloader whose flash size could be set.</source>
        <translation>Es gibt keinen Bootloader, dessen Flash-Größe sich setzen ließe.</translation>
    </message>
    <message>
        <source>The bootloader is signed, and a new header would break its signature.</source>
        <translation>Der Bootloader ist signiert, und ein neuer Header würde seine Signatur ungültig machen.</translation>
    </message>
    <message>
        <source>Build it for %1 of flash, and sign it again.</source>
        <translation>Bauen Sie ihn für %1 Flash, und signieren Sie ihn erneut.</translation>
    </message>
    <message>
        <source>The bootloader does not match its checksum or its hash.</source>
        <translation>Der Bootloader passt nicht zu seiner Prüfsumme oder seinem Hash.</translation>
    </message>
    <message>
        <source>Flash a sound one that is built for %1.</source>
        <translation>Flashen Sie einen intakten, der für %1 gebaut ist.</translation>
    </message>
    <message>
        <source>The bootloader&apos;s header is set to %1 of flash.</source>
        <translation>Der Header des Bootloaders wird auf %1 Flash gesetzt.</translation>
    </message>
    <message>
        <source>Setting the flash size to %1</source>
        <translation>Flash-Größe auf %1 setzen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is empty, and makes way for &apos;%2&apos;.</source>
        <translation>„%1“ ist leer und macht Platz für „%2“.</translation>
    </message>
    <message>
        <source>The contents of &apos;%1&apos; are lost: those of &apos;%2&apos; take their place.</source>
        <translation>Der Inhalt von „%1“ geht verloren: Der von „%2“ tritt an seine Stelle.</translation>
    </message>
    <message>
        <source>To give them a new partition, use --move %1=NAME.</source>
        <translation>Um ihm eine neue Partition zu geben, verwenden Sie --move %1=NAME.</translation>
    </message>
    <message>
        <source>The app in &apos;%1&apos; is longer than its slot, and loses its end. It needs %2.</source>
        <translation>Die App in „%1“ ist länger als ihr Slot und verliert ihr Ende. Sie braucht %2.</translation>
    </message>
    <message>
        <source>The choice of app in &apos;%1&apos; is no longer needed.</source>
        <translation>Die App-Auswahl in „%1“ wird nicht mehr gebraucht.</translation>
    </message>
    <message>
        <source>The table loses its MD5 record. Firmware that is built to check it will find no partitions.</source>
        <translation>Die Tabelle verliert ihren MD5-Eintrag. Firmware, die ihn prüft, findet dann keine Partitionen.</translation>
    </message>
    <message>
        <source>An app can go only to an app slot, otadata to otadata, and data to data.</source>
        <translation>Eine App kann nur in einen App-Slot, otadata nur nach otadata und Daten nur zu Daten.</translation>
    </message>
    <message>
        <source>--move %1: there is no partition &apos;%2&apos;.</source>
        <translation>--move %1: Es gibt keine Partition „%2“.</translation>
    </message>
    <message>
        <source>The file is a merged image, with a bootloader and a table, and would not boot from the app slot &apos;%1&apos;.</source>
        <translation>Die Datei ist ein zusammengeführtes Image mit Bootloader und Tabelle und würde aus dem App-Slot „%1“ nicht starten.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is erased.</source>
        <translation>„%1“ wird gelöscht.</translation>
    </message>
    <message>
        <source>What &apos;%1&apos; holds is replaced by %2 bytes.</source>
        <translation>Der Inhalt von „%1“ wird durch %2 Bytes ersetzt.</translation>
    </message>
    <message>
        <source>Erasing %1</source>
        <translation>Löschen von %1</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>Schreiben von %1</translation>
    </message>
    <message>
        <source>Selecting %1 to boot</source>
        <translation>Auswahl von %1 zum Starten</translation>
    </message>
    <message>
        <source>The flash from %1 to %2 is replaced by %3.</source>
        <translation>Der Flash von %1 bis %2 wird durch %3 ersetzt.</translation>
    </message>
    <message>
        <source>Restoring %1</source>
        <translation>Wiederherstellen von %1</translation>
    </message>
    <message>
        <source>It takes over from &apos;%1&apos;.</source>
        <translation>Sie tritt an die Stelle von „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; becomes %2, but holds %3, which is not converted. Firmware that goes by the subtype may format it.</source>
        <translation>„%1“ wird zu %2, enthält aber %3, das nicht umgewandelt wird. Firmware, die sich nach dem Subtyp richtet, formatiert sie vielleicht.</translation>
    </message>
    <message>
        <source>Only data can come from outside the table or go there, and each place takes one.</source>
        <translation>Nur Daten können von außerhalb der Tabelle kommen oder dorthin gehen, und jeder Ort nimmt nur einen Inhalt auf.</translation>
    </message>
    <message>
        <source>MicroPython mounts the row named &apos;vfs&apos;, or else the flash after the table. It will not find its files at %1.</source>
        <translation>MicroPython bindet die Zeile namens „vfs“ ein, sonst den Flash hinter der Tabelle. Seine Dateien bei %1 wird es nicht finden.</translation>
    </message>
    <message>
        <source>The contents of &apos;%1&apos; go to the %2 after the table, at %3.</source>
        <translation>Der Inhalt von „%1“ kommt in die %2 hinter der Tabelle, bei %3.</translation>
    </message>
    <message>
        <source>The %1 at %2, outside the table, is lost.</source>
        <translation>Das %1 bei %2, außerhalb der Tabelle, geht verloren.</translation>
    </message>
    <message>
        <source>The %1 after the table follows its end, from %2 to %3, and has %4.</source>
        <translation>Das %1 hinter der Tabelle folgt ihrem Ende, von %2 nach %3, und hat %4.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes over the %2 at %3, which moves to %4.</source>
        <translation>„%1“ übernimmt das %2 bei %3, das nach %4 verschoben wird.</translation>
    </message>
    <message>
        <source>A bootloader cannot be set to %1 of flash.</source>
        <translation>Ein Bootloader lässt sich nicht auf %1 Flash setzen.</translation>
    </message>
    <message>
        <source>Give 1MB, 2MB, 4MB and so on, up to 128MB.</source>
        <translation>Geben Sie 1MB, 2MB, 4MB und so weiter an, bis 128MB.</translation>
    </message>
    <message>
        <source>Log the link to this file, for a bug report. Flash contents are left out.</source>
        <translation>Die Verbindung für einen Fehlerbericht in diese Datei protokollieren. Flash-Inhalte werden ausgelassen.</translation>
    </message>
    <message>
        <source>A flash image does not boot.</source>
        <translation>Ein Flash-Image bootet nicht.</translation>
    </message>
    <message>
        <source>The board has been restarted. Listening to it.</source>
        <translation>Das Board wurde neu gestartet. Seine Ausgabe wird verfolgt.</translation>
    </message>
    <message>
        <source>The board has not been restarted. Reset it now. Listening to it.</source>
        <translation>Das Board wurde nicht neu gestartet. Setzen Sie es jetzt zurück. Seine Ausgabe wird verfolgt.</translation>
    </message>
    <message>
        <source>Listen after the restart, and fail if the firmware does not come up.</source>
        <translation>Nach dem Neustart die Ausgabe verfolgen und fehlschlagen, wenn die Firmware nicht hochfährt.</translation>
    </message>
    <message>
        <source>The change was written. &apos;undo&apos; takes it back, unless it was made without a backup.</source>
        <translation>Die Änderung wurde geschrieben. „undo“ nimmt sie zurück, sofern sie nicht ohne Sicherung erfolgte.</translation>
    </message>
    <message>
        <source>This command changed nothing. &apos;undo&apos; takes back the last change that did.</source>
        <translation>Dieser Befehl hat nichts geändert. „undo“ nimmt die letzte Änderung zurück.</translation>
    </message>
    <message>
        <source>The firmware does not come up.</source>
        <translation>Die Firmware fährt nicht hoch.</translation>
    </message>
    <message>
        <source>Whether the firmware starts is unknown.</source>
        <translation>Ob die Firmware startet, ist unbekannt.</translation>
    </message>
    <message>
        <source>The firmware in &apos;%1&apos; has started.</source>
        <translation>Die Firmware in „%1“ ist gestartet.</translation>
    </message>
    <message>
        <source>The firmware has started.</source>
        <translation>Die Firmware ist gestartet.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a regular expression: %2.</source>
        <translation>„%1“ ist kein regulärer Ausdruck: %2.</translation>
    </message>
    <message>
        <source>Put a backslash before brackets and other signs that are meant as they stand.</source>
        <translation>Setzen Sie einen Backslash vor Klammern und andere Zeichen, die wörtlich gemeint sind.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number of seconds. Write it like 10 or 0.5.</source>
        <translation>„%1“ ist keine Anzahl von Sekunden. Schreiben Sie etwa 10 oder 0.5.</translation>
    </message>
    <message>
        <source>Listening on %1. Ctrl+C ends it.</source>
        <translation>Empfange auf %1. Strg+C beendet.</translation>
    </message>
    <message>
        <source>%1 is gone. Waiting for it to come back.</source>
        <translation>%1 ist verschwunden. Warte auf die Rückkehr.</translation>
    </message>
    <message>
        <source>The board did not print &apos;%1&apos; in time.</source>
        <translation>Das Board hat „%1“ nicht rechtzeitig ausgegeben.</translation>
    </message>
    <message>
        <source>The firmware&apos;s baud rate (default 115200).</source>
        <translation>Die Baudrate der Firmware (Standard 115200).</translation>
    </message>
    <message>
        <source>End when a line matches this regular expression.</source>
        <translation>Beenden, sobald eine Zeile auf diesen regulären Ausdruck passt.</translation>
    </message>
    <message>
        <source>End after this time. With --until, that is a failure.</source>
        <translation>Nach dieser Zeit beenden. Mit --until gilt das als Fehler.</translation>
    </message>
    <message>
        <source>Restart the board first.</source>
        <translation>Das Board zuerst neu starten.</translation>
    </message>
    <message>
        <source>What ends each line that is sent: crlf (the default), cr or lf.</source>
        <translation>Das Ende jeder gesendeten Zeile: crlf (Standard), cr oder lf.</translation>
    </message>
    <message>
        <source>Leave out the log&apos;s colours.</source>
        <translation>Die Farben des Protokolls weglassen.</translation>
    </message>
    <message>
        <source>Show the firmware&apos;s console, and send it what is typed.</source>
        <translation>Die Konsole der Firmware anzeigen und Eingaben an sie senden.</translation>
    </message>
    <message>
        <source>The chip came back in download mode. Release BOOT, and reset it.</source>
        <translation>Der Chip ist wieder im Download-Modus gestartet. Lassen Sie BOOT los und setzen Sie ihn zurück.</translation>
    </message>
    <message>
        <source>The app began to run, but was not watched for long enough.</source>
        <translation>Die App ist angelaufen, wurde aber nicht lange genug beobachtet.</translation>
    </message>
    <message>
        <source>The bootloader loaded the app, which then printed nothing readable.</source>
        <translation>Der Bootloader hat die App geladen, die danach nichts Lesbares ausgab.</translation>
    </message>
    <message>
        <source>The chip began to boot, but no app was heard.</source>
        <translation>Der Chip begann zu booten, aber von einer App kam nichts.</translation>
    </message>
    <message>
        <source>The board printed something, but no boot log.</source>
        <translation>Das Board hat etwas ausgegeben, aber kein Boot-Protokoll.</translation>
    </message>
    <message>
        <source>The board printed nothing.</source>
        <translation>Das Board hat nichts ausgegeben.</translation>
    </message>
    <message>
        <source>The app ran, and put the chip into deep sleep.</source>
        <translation>Die App lief und hat den Chip in den Tiefschlaf versetzt.</translation>
    </message>
    <message>
        <source>The chip restarts again and again, and does not say why.</source>
        <translation>Der Chip startet immer wieder neu und nennt keinen Grund.</translation>
    </message>
    <message>
        <source>It was watched for %1 seconds.</source>
        <translation>Sie wurde %1 Sekunden lang beobachtet.</translation>
    </message>
    <message>
        <source>Before that, the chip restarted by itself.</source>
        <translation>Davor hat der Chip von selbst neu gestartet.</translation>
    </message>
    <message>
        <source>The ROM finds no bootloader (&quot;invalid header&quot;). It is missing, at the wrong offset for this chip, or the flash cannot be read.</source>
        <translation>Das ROM findet keinen Bootloader („invalid header“). Er fehlt, liegt für diesen Chip am falschen Offset, oder der Flash ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The ROM refuses the bootloader, whose checksum is wrong. Write it again.</source>
        <translation>Das ROM lehnt den Bootloader ab, weil seine Prüfsumme falsch ist. Schreiben Sie ihn erneut.</translation>
    </message>
    <message>
        <source>The partition table ends past the flash size in the bootloader&apos;s header. Make the table smaller, or raise that size.</source>
        <translation>Die Partitionstabelle endet hinter der Flash-Größe im Header des Bootloaders. Verkleinern Sie die Tabelle oder erhöhen Sie diese Größe.</translation>
    </message>
    <message>
        <source>The bootloader refuses the partition table. It is damaged, at another offset, or has an MD5 record that an old bootloader does not know.</source>
        <translation>Der Bootloader lehnt die Partitionstabelle ab. Sie ist beschädigt, liegt an einem anderen Offset oder hat einen MD5-Eintrag, den ein alter Bootloader nicht kennt.</translation>
    </message>
    <message>
        <source>The bootloader finds no bootable app. The table has no app slot, or each slot is empty, damaged or built for another chip.</source>
        <translation>Der Bootloader findet keine startfähige App. Die Tabelle hat keinen App-Slot, oder jeder Slot ist leer, beschädigt oder für einen anderen Chip gebaut.</translation>
    </message>
    <message>
        <source>The firmware was built for a larger flash than this board has.</source>
        <translation>Die Firmware wurde für einen größeren Flash gebaut, als dieses Board hat.</translation>
    </message>
    <message>
        <source>The supply voltage dropped (brown-out). Use a shorter cable, another USB port or a stronger supply.</source>
        <translation>Die Versorgungsspannung ist eingebrochen (Brown-out). Verwenden Sie ein kürzeres Kabel, einen anderen USB-Anschluss oder eine stärkere Stromversorgung.</translation>
    </message>
    <message>
        <source>The firmware crashes. The lines before the crash may say why.</source>
        <translation>Die Firmware stürzt ab. Die Zeilen vor dem Absturz nennen vielleicht den Grund.</translation>
    </message>
    <message>
        <source>Join its group with &apos;sudo usermod -aG %1 $USER&apos;, then log out and in again.</source>
        <translation>Treten Sie seiner Gruppe mit „sudo usermod -aG %1 $USER“ bei und melden Sie sich dann ab und wieder an.</translation>
    </message>
    <message>
        <source>Ask an administrator to let you read and write it.</source>
        <translation>Bitten Sie einen Administrator um Lese- und Schreibrechte dafür.</translation>
    </message>
    <message>
        <source>Close %1, which has it open.</source>
        <translation>Schließen Sie %1, das ihn geöffnet hält.</translation>
    </message>
    <message>
        <source>&apos;sudo lsof %1&apos; names it.</source>
        <translation>„sudo lsof %1“ nennt es.</translation>
    </message>
    <message>
        <source>No automatic reset is known to work here, so the connection stays at %1 baud. Choose a baud rate to go faster.</source>
        <translation>Hier ist kein funktionierender automatischer Reset bekannt, daher bleibt die Verbindung bei %1 Baud. Wählen Sie eine Baudrate, um schneller zu arbeiten.</translation>
    </message>
    <message>
        <source>That takes the flasher stub, on an ESP32-S3, S31, C5, C61 or P4.</source>
        <translation>Dazu ist der Flasher-Stub auf einem ESP32-S3, S31, C5, C61 oder P4 nötig.</translation>
    </message>
    <message>
        <source>There is no answer on %1, and the port is busy with another program.</source>
        <translation>An %1 kommt keine Antwort, und der Port ist von einem anderen Programm belegt.</translation>
    </message>
    <message>
        <source>The chip on %1 is in the wrong boot mode (%2): it starts its firmware instead of download mode, and gives no answer.</source>
        <translation>Der Chip an %1 ist im falschen Boot-Modus (%2): Er startet seine Firmware statt des Download-Modus und antwortet nicht.</translation>
    </message>
    <message>
        <source>There is no answer from a chip on %1, only silence.</source>
        <translation>An %1 antwortet kein Chip, es bleibt still.</translation>
    </message>
    <message>
        <source>Check that it is the right port, that the board has power, and that TX and RX are crossed.</source>
        <translation>Prüfen Sie, ob es der richtige Port ist, ob das Board Strom hat und ob TX und RX gekreuzt sind.</translation>
    </message>
    <message>
        <source>Firmware is talking on %1, but the chip was not reset, and gives no answer.</source>
        <translation>An %1 sendet eine Firmware, aber der Chip wurde nicht zurückgesetzt und antwortet nicht.</translation>
    </message>
    <message>
        <source>There is no answer from a chip on %1, only noise.</source>
        <translation>An %1 antwortet kein Chip, es kommt nur Rauschen.</translation>
    </message>
    <message>
        <source>Firmware may be talking at another baud rate, or the cable, the ground wire or the power may be poor.</source>
        <translation>Vielleicht sendet eine Firmware mit anderer Baudrate, oder Kabel, Masseleitung oder Stromversorgung sind schlecht.</translation>
    </message>
    <message>
        <source>The flasher stub cannot see the flash.</source>
        <translation>Der Flasher-Stub erkennt den Flash nicht.</translation>
    </message>
    <message>
        <source>The flasher stub cannot see the flash, so the slower ROM loader is tried.</source>
        <translation>Der Flasher-Stub erkennt den Flash nicht, daher wird der langsamere ROM-Loader versucht.</translation>
    </message>
    <message>
        <source>cannot start</source>
        <translation>kann nicht starten</translation>
    </message>
    <message>
        <source>Starts:</source>
        <translation>Startet:</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>With this table, the bootloader chooses &apos;%1&apos;.</source>
        <translation>Mit dieser Tabelle wählt der Bootloader „%1“.</translation>
    </message>
    <message>
        <source>Nothing was written. Save the table with --output FILE, check it, and run &apos;%1&apos;.</source>
        <translation>Nichts wurde geschrieben. Speichern Sie die Tabelle mit --output FILE, prüfen Sie sie und führen Sie &apos;%1&apos; aus.</translation>
    </message>
    <message>
        <source>Nothing was written to the board. Check the table, and run &apos;%1&apos;.</source>
        <translation>Auf das Board wurde nichts geschrieben. Prüfen Sie die Tabelle und führen Sie &apos;%1&apos; aus.</translation>
    </message>
    <message>
        <source>Also check the checksums and the file systems. This reads every app.</source>
        <translation>Auch die Prüfsummen und die Dateisysteme prüfen. Das liest jede App.</translation>
    </message>
    <message>
        <source>Verify, without reading what this .bin or build folder holds. May be repeated.</source>
        <translation>Prüfen, ohne zu lesen, was diese .bin-Datei oder dieser Build-Ordner enthält. Wiederholbar.</translation>
    </message>
    <message>
        <source>Show a board&apos;s chip, table and apps, and why it does not boot.</source>
        <translation>Chip, Tabelle und Apps eines Boards zeigen, und warum es nicht startet.</translation>
    </message>
    <message>
        <source>Propose a table for a board that has lost its own.</source>
        <translation>Eine Tabelle für ein Board vorschlagen, das seine verloren hat.</translation>
    </message>
    <message>
        <source>The board does not boot; &apos;analyze&apos; says why.</source>
        <translation>Das Board startet nicht; &apos;analyze&apos; nennt den Grund.</translation>
    </message>
    <message>
        <source>It holds a merged image, with its own bootloader and table.</source>
        <translation>Dort liegt ein zusammengefügtes Image mit eigenem Bootloader und eigener Tabelle.</translation>
    </message>
    <message>
        <source>The length of a segment is no multiple of 4.</source>
        <translation>Die Länge eines Segments ist kein Vielfaches von 4.</translation>
    </message>
    <message>
        <source>The bootloader refuses a slot of more than 16 MB.</source>
        <translation>Der Bootloader lehnt einen Slot von mehr als 16 MB ab.</translation>
    </message>
    <message>
        <source>The image cannot be mapped into memory from %1.</source>
        <translation>Das Image lässt sich ab %1 nicht in den Speicher einblenden.</translation>
    </message>
    <message>
        <source>The image has no app description, which the bootloader of ESP-IDF %1 needs.</source>
        <translation>Das Image hat keine App-Beschreibung, die der Bootloader von ESP-IDF %1 braucht.</translation>
    </message>
    <message>
        <source>Secure boot is on, and the image is not signed.</source>
        <translation>Secure Boot ist eingeschaltet, und das Image ist nicht signiert.</translation>
    </message>
    <message>
        <source>The image is %1 long, but its slot has only %2.</source>
        <translation>Das Image ist %1 lang, aber sein Slot hat nur %2.</translation>
    </message>
    <message>
        <source>It holds a bootloader.</source>
        <translation>Dort liegt ein Bootloader.</translation>
    </message>
    <message>
        <source>Checking &apos;%1&apos;</source>
        <translation>„%1“ wird geprüft</translation>
    </message>
    <message>
        <source>starts and fails</source>
        <translation>startet und scheitert</translation>
    </message>
    <message>
        <source>selected</source>
        <translation>ausgewählt</translation>
    </message>
    <message>
        <source>Use firmware that is built for %1 of flash.</source>
        <translation>Verwenden Sie Firmware, die für %1 Flash gebaut ist.</translation>
    </message>
    <message>
        <source>Build and sign the bootloader for %1 of flash.</source>
        <translation>Bauen und signieren Sie den Bootloader für %1 Flash.</translation>
    </message>
    <message>
        <source>Set the size in the header: run &apos;analyze --output table.csv&apos;, then &apos;apply table.csv --set-flash-size %1&apos;.</source>
        <translation>Setzen Sie die Größe im Header: Führen Sie &apos;analyze --output table.csv&apos; aus, dann &apos;apply table.csv --set-flash-size %1&apos;.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; ends at %2, but the bootloader&apos;s header says that the flash has %3, so it rejects the table.</source>
        <translation>„%1“ endet bei %2, aber laut Header des Bootloaders hat der Flash %3, daher lehnt er die Tabelle ab.</translation>
    </message>
    <message>
        <source>Write the app&apos;s own .bin at %1.</source>
        <translation>Schreiben Sie die .bin-Datei der App selbst an %1.</translation>
    </message>
    <message>
        <source>A merged image belongs at the start of the flash.</source>
        <translation>Ein zusammengefügtes Image gehört an den Anfang des Flashs.</translation>
    </message>
    <message>
        <source>Write an app that is built for the %1.</source>
        <translation>Schreiben Sie eine App, die für den %1 gebaut ist.</translation>
    </message>
    <message>
        <source>Build it for this revision.</source>
        <translation>Bauen Sie es für diese Revision.</translation>
    </message>
    <message>
        <source>Write the app again.</source>
        <translation>Schreiben Sie die App erneut.</translation>
    </message>
    <message>
        <source>Use a table with a larger slot, and write the app again.</source>
        <translation>Verwenden Sie eine Tabelle mit größerem Slot und schreiben Sie die App erneut.</translation>
    </message>
    <message>
        <source>Start the slot at a multiple of 64 KB.</source>
        <translation>Lassen Sie den Slot bei einem Vielfachen von 64 KB beginnen.</translation>
    </message>
    <message>
        <source>Make the slot smaller.</source>
        <translation>Verkleinern Sie den Slot.</translation>
    </message>
    <message>
        <source>Build the app with one; in Rust, that is esp_app_desc!().</source>
        <translation>Bauen Sie die App mit einer; in Rust ist das esp_app_desc!().</translation>
    </message>
    <message>
        <source>Sign it with the board&apos;s key.</source>
        <translation>Signieren Sie es mit dem Schlüssel des Boards.</translation>
    </message>
    <message>
        <source>The bootloader stops at an otadata of less than 8 KB.</source>
        <translation>Der Bootloader bricht bei einem otadata unter 8 KB ab.</translation>
    </message>
    <message>
        <source>Give &apos;%1&apos; 8 KB.</source>
        <translation>Geben Sie „%1“ 8 KB.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot start.</source>
        <translation>„%1“ kann nicht starten.</translation>
    </message>
    <message>
        <source>The next update replaces it.</source>
        <translation>Das nächste Update ersetzt den Inhalt.</translation>
    </message>
    <message>
        <source>Apply a table that gives it %1; the app is kept.</source>
        <translation>Wenden Sie eine Tabelle an, die dem Slot %1 gibt; die App bleibt erhalten.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is selected but holds no app that can start, so the bootloader falls back to &apos;%2&apos;.</source>
        <translation>„%1“ ist ausgewählt, enthält aber keine startfähige App, daher weicht der Bootloader auf „%2“ aus.</translation>
    </message>
    <message>
        <source>To stay with it, run &apos;boot-slot %1&apos;.</source>
        <translation>Um dabei zu bleiben, führen Sie &apos;boot-slot %1&apos; aus.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is damaged and selects no slot, so the bootloader takes &apos;%2&apos;.</source>
        <translation>„%1“ ist beschädigt und wählt keinen Slot, daher nimmt der Bootloader „%2“.</translation>
    </message>
    <message>
        <source>Select a slot with &apos;boot-slot&apos;.</source>
        <translation>Wählen Sie mit &apos;boot-slot&apos; einen Slot.</translation>
    </message>
    <message>
        <source>The update in &apos;%1&apos; has not marked itself as valid, so the bootloader goes back to &apos;%2&apos;.</source>
        <translation>Das Update in „%1“ hat sich nicht als gültig markiert, daher kehrt der Bootloader zu „%2“ zurück.</translation>
    </message>
    <message>
        <source>To try it again, run &apos;boot-slot %1&apos;.</source>
        <translation>Für einen neuen Versuch führen Sie &apos;boot-slot %1&apos; aus.</translation>
    </message>
    <message>
        <source>The table has no MD5 record, and without one the app in &apos;%1&apos; finds no partitions.</source>
        <translation>Die Tabelle hat keinen MD5-Eintrag, und ohne ihn findet die App in „%1“ keine Partitionen.</translation>
    </message>
    <message>
        <source>Write the table with the record, or build the app without CONFIG_PARTITION_TABLE_MD5.</source>
        <translation>Schreiben Sie die Tabelle mit dem Eintrag, oder bauen Sie die App ohne CONFIG_PARTITION_TABLE_MD5.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds an app, but the bootloader never tries it.</source>
        <translation>„%1“ enthält eine App, aber der Bootloader versucht sie nie.</translation>
    </message>
    <message>
        <source>Make it the one factory app, or number the OTA slots from ota_0 without gaps.</source>
        <translation>Machen Sie sie zur einzigen Factory-App, oder nummerieren Sie die OTA-Slots lückenlos ab ota_0.</translation>
    </message>
    <message>
        <source>Write an app to a factory or OTA slot.</source>
        <translation>Schreiben Sie eine App in einen Factory- oder OTA-Slot.</translation>
    </message>
    <message>
        <source>Whether the board boots cannot be told from here.</source>
        <translation>Ob das Board startet, lässt sich von hier nicht sagen.</translation>
    </message>
    <message>
        <source>The table is at %1, but the bootloader reads it at %2.</source>
        <translation>Die Tabelle liegt bei %1, aber der Bootloader liest sie bei %2.</translation>
    </message>
    <message>
        <source>Write a bootloader and a table that come from the same build.</source>
        <translation>Schreiben Sie einen Bootloader und eine Tabelle aus demselben Build.</translation>
    </message>
    <message>
        <source>Write the table of the firmware&apos;s build, or let &apos;rescue&apos; propose one.</source>
        <translation>Schreiben Sie die Tabelle aus dem Build der Firmware, oder lassen Sie &apos;rescue&apos; eine vorschlagen.</translation>
    </message>
    <message>
        <source>The bootloader is older than ESP-IDF 3.1, and rejects the table&apos;s MD5 record.</source>
        <translation>Der Bootloader ist älter als ESP-IDF 3.1 und lehnt den MD5-Eintrag der Tabelle ab.</translation>
    </message>
    <message>
        <source>Write a newer bootloader, or the table without that record.</source>
        <translation>Schreiben Sie einen neueren Bootloader oder die Tabelle ohne diesen Eintrag.</translation>
    </message>
    <message>
        <source>Writing to one damages the other, so correct the table.</source>
        <translation>Schreiben in die eine beschädigt die andere, korrigieren Sie daher die Tabelle.</translation>
    </message>
    <message>
        <source>Checking the bootloader</source>
        <translation>Der Bootloader wird geprüft</translation>
    </message>
    <message>
        <source>Write the bootloader of the firmware&apos;s build.</source>
        <translation>Schreiben Sie den Bootloader aus dem Build der Firmware.</translation>
    </message>
    <message>
        <source>Write a bootloader for the %1 at %2.</source>
        <translation>Schreiben Sie einen Bootloader für den %1 an %2.</translation>
    </message>
    <message>
        <source>The bootloader reaches to %1, and the table at %2 was written over it.</source>
        <translation>Der Bootloader reicht bis %1, und die Tabelle bei %2 wurde darüber geschrieben.</translation>
    </message>
    <message>
        <source>Build it smaller, or for a later table offset, and write both again.</source>
        <translation>Bauen Sie ihn kleiner oder für einen späteren Tabellen-Offset, und schreiben Sie beide erneut.</translation>
    </message>
    <message>
        <source>The bootloader is damaged.</source>
        <translation>Der Bootloader ist beschädigt.</translation>
    </message>
    <message>
        <source>An app was written at %1, in place of the bootloader.</source>
        <translation>Bei %1 wurde eine App anstelle des Bootloaders geschrieben.</translation>
    </message>
    <message>
        <source>Write the firmware&apos;s merged image, or its bootloader, table and app each at its own address.</source>
        <translation>Schreiben Sie das zusammengefügte Image der Firmware, oder Bootloader, Tabelle und App je an ihre eigene Adresse.</translation>
    </message>
    <message>
        <source>The bootloader is built for the %1, not the %2.</source>
        <translation>Der Bootloader ist für den %1 gebaut, nicht für den %2.</translation>
    </message>
    <message>
        <source>The bootloader is at %1, but the %2 looks for it at %3.</source>
        <translation>Der Bootloader liegt bei %1, aber der %2 sucht ihn bei %3.</translation>
    </message>
    <message>
        <source>The table is shifted with it, so write the whole image again, at %1.</source>
        <translation>Die Tabelle ist mit verschoben, schreiben Sie daher das ganze Image erneut, an %1.</translation>
    </message>
    <message>
        <source>There is no bootloader: the flash is erased at its place.</source>
        <translation>Es gibt keinen Bootloader: An seiner Stelle ist der Flash gelöscht.</translation>
    </message>
    <message>
        <source>The bytes at its place do not start like an image.</source>
        <translation>Die Bytes an seiner Stelle beginnen nicht wie ein Image.</translation>
    </message>
    <message>
        <source>The bootloader&apos;s SHA-256 is wrong, but its code is intact and the ROM starts it. Older flashers leave it so when they set the flash size.</source>
        <translation>Der SHA-256 des Bootloaders ist falsch, aber sein Code ist intakt, und das ROM startet ihn. Ältere Flash-Werkzeuge hinterlassen das, wenn sie die Flash-Größe setzen.</translation>
    </message>
    <message>
        <source>The bootloader does not run on this chip.</source>
        <translation>Der Bootloader läuft auf diesem Chip nicht.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no free page, so NVS does not start. Most firmware then erases it or aborts.</source>
        <translation>„%1“ hat keine freie Seite, daher startet NVS nicht. Die meiste Firmware löscht es dann oder bricht ab.</translation>
    </message>
    <message>
        <source>Give it back its earlier size, or at least %1, before the firmware runs.</source>
        <translation>Geben Sie der Partition ihre frühere Größe zurück, mindestens aber %1, bevor die Firmware läuft.</translation>
    </message>
    <message>
        <source>The %1 in &apos;%2&apos; spans %3, but the partition has %4. Firmware cannot mount it, and may format it.</source>
        <translation>Das %1 in „%2“ umfasst %3, aber die Partition hat %4. Firmware kann es nicht einhängen und formatiert es vielleicht.</translation>
    </message>
    <message>
        <source>A %1 of %2 starts at %3, but &apos;%4&apos; starts at %5. Firmware does not find it, and may format the partition.</source>
        <translation>Ein %1 von %2 beginnt bei %3, aber „%4“ beginnt bei %5. Firmware findet es nicht und formatiert vielleicht die Partition.</translation>
    </message>
    <message>
        <source>The %1 at %2 is never started, because no slot starts there.</source>
        <translation>%1 bei %2 wird nie gestartet, weil dort kein Slot beginnt.</translation>
    </message>
    <message>
        <source>Use the table that it was built with.</source>
        <translation>Verwenden Sie die Tabelle, mit der sie gebaut wurde.</translation>
    </message>
    <message>
        <source>Write it at the start of a slot (%1), or use the table that it was built with.</source>
        <translation>Schreiben Sie sie an den Anfang eines Slots (%1), oder verwenden Sie die Tabelle, mit der sie gebaut wurde.</translation>
    </message>
    <message>
        <source>A %1 of %2 lies at %3, outside the table. MicroPython keeps its files so.</source>
        <translation>Ein %1 von %2 liegt bei %3, außerhalb der Tabelle. MicroPython legt seine Dateien so ab.</translation>
    </message>
    <message>
        <source>Other tools take that space for free; a row at that address protects it.</source>
        <translation>Andere Werkzeuge halten diesen Platz für frei; eine Zeile an dieser Adresse schützt ihn.</translation>
    </message>
    <message>
        <source>The checksums of the bootloader and the apps were not checked.</source>
        <translation>Die Prüfsummen des Bootloaders und der Apps wurden nicht geprüft.</translation>
    </message>
    <message>
        <source>&apos;analyze --verify&apos; checks them, and the file systems.</source>
        <translation>&apos;analyze --verify&apos; prüft sie und die Dateisysteme.</translation>
    </message>
    <message>
        <source>It could not be checked that the bootloader is built for a table at %1.</source>
        <translation>Es ließ sich nicht prüfen, ob der Bootloader für eine Tabelle bei %1 gebaut ist.</translation>
    </message>
    <message>
        <source>Secure boot is on. The signatures were not checked against the chip&apos;s keys.</source>
        <translation>Secure Boot ist eingeschaltet. Die Signaturen wurden nicht mit den Schlüsseln des Chips geprüft.</translation>
    </message>
    <message>
        <source>PHY data</source>
        <translation>PHY-Daten</translation>
    </message>
    <message>
        <source>app &apos;%1&apos;</source>
        <translation>App „%1“</translation>
    </message>
    <message>
        <source>Searching the flash</source>
        <translation>Der Flash wird durchsucht</translation>
    </message>
    <message>
        <source>The image is only partly written: its end is erased.</source>
        <translation>Das Image ist nur zum Teil geschrieben: Sein Ende ist gelöscht.</translation>
    </message>
    <message>
        <source>The image needs chip revision %1 or later, and this chip is %2.</source>
        <translation>Das Image braucht Chip-Revision %1 oder neuer, und dieser Chip ist %2.</translation>
    </message>
    <message>
        <source>The image needs chip revision %1 or earlier, and this chip is %2.</source>
        <translation>Das Image braucht Chip-Revision %1 oder älter, und dieser Chip ist %2.</translation>
    </message>
    <message>
        <source>There is a table at %1, among the partitions that it lists.</source>
        <translation>Bei %1 liegt eine Tabelle, inmitten der Partitionen, die sie aufführt.</translation>
    </message>
    <message>
        <source>Unless it is a spare copy, it belongs at %1.</source>
        <translation>Wenn sie keine Ersatzkopie ist, gehört sie an %1.</translation>
    </message>
    <message>
        <source>Flash encryption is on, but the bootloader or the table is not encrypted.</source>
        <translation>Die Flash-Verschlüsselung ist eingeschaltet, aber der Bootloader oder die Tabelle ist nicht verschlüsselt.</translation>
    </message>
    <message>
        <source>Write the firmware again with &apos;idf.py encrypted-flash&apos;.</source>
        <translation>Schreiben Sie die Firmware erneut mit &apos;idf.py encrypted-flash&apos;.</translation>
    </message>
    <message>
        <source>NVS pages in use between %1 and %2: %3.</source>
        <translation>Belegte NVS-Seiten zwischen %1 und %2: %3.</translation>
    </message>
    <message>
        <source>The record at %1 selects an OTA slot.</source>
        <translation>Der Eintrag bei %1 wählt einen OTA-Slot.</translation>
    </message>
    <message>
        <source>The %1 at %2 gives its size as %3.</source>
        <translation>Das %1 bei %2 gibt seine Größe mit %3 an.</translation>
    </message>
    <message>
        <source>A damaged app starts at %1.</source>
        <translation>Bei %1 beginnt eine beschädigte App.</translation>
    </message>
    <message>
        <source>The %1 at %2 takes %3.</source>
        <translation>%1 bei %2 belegt %3.</translation>
    </message>
    <message>
        <source>Looking for partition names in the app</source>
        <translation>Partitionsnamen werden in der App gesucht</translation>
    </message>
    <message>
        <source>Comparing what was found</source>
        <translation>Die Funde werden verglichen</translation>
    </message>
    <message>
        <source>The flash holds no app, otadata, NVS or file system.</source>
        <translation>Der Flash enthält weder App noch otadata, NVS oder Dateisystem.</translation>
    </message>
    <message>
        <source>There is nothing to rescue; install firmware on it.</source>
        <translation>Es gibt nichts zu retten; installieren Sie Firmware darauf.</translation>
    </message>
    <message>
        <source>These presets fit as well: %1.</source>
        <translation>Diese Vorlagen passen ebenfalls: %1.</translation>
    </message>
    <message>
        <source>The %1 at %2 overlaps something else. It is taken for a leftover, and gets no row.</source>
        <translation>%1 bei %2 überschneidet sich mit etwas anderem, gilt als Überbleibsel und bekommt keine Zeile.</translation>
    </message>
    <message>
        <source>The app is MicroPython, which mounts &apos;vfs&apos;.</source>
        <translation>Die App ist MicroPython, das „vfs“ einhängt.</translation>
    </message>
    <message>
        <source>The app mentions the name &apos;%1&apos;.</source>
        <translation>Die App nennt den Namen „%1“.</translation>
    </message>
    <message>
        <source>The app is built with Arduino, which mounts &apos;%1&apos;.</source>
        <translation>Die App ist mit Arduino gebaut, das „%1“ einhängt.</translation>
    </message>
    <message>
        <source>The %1 at %2 gets no row, because it ends past the flash size in the bootloader&apos;s header.</source>
        <translation>%1 bei %2 bekommt keine Zeile, weil das Ende hinter der Flash-Größe im Header des Bootloaders liegt.</translation>
    </message>
    <message>
        <source>What the flash holds makes no valid table.</source>
        <translation>Was der Flash enthält, ergibt keine gültige Tabelle.</translation>
    </message>
    <message>
        <source>The table at %1 fits what the flash holds.</source>
        <translation>Die Tabelle bei %1 passt zum Inhalt des Flashs.</translation>
    </message>
    <message>
        <source>The table in the backup %1 fits what the flash holds.</source>
        <translation>Die Tabelle in der Sicherung %1 passt zum Inhalt des Flashs.</translation>
    </message>
    <message>
        <source>The table entries that are left at %1 fit what the flash holds.</source>
        <translation>Die bei %1 verbliebenen Tabelleneinträge passen zum Inhalt des Flashs.</translation>
    </message>
    <message>
        <source>The preset %1 fits what the flash holds.</source>
        <translation>Die Vorlage %1 passt zum Inhalt des Flashs.</translation>
    </message>
    <message>
        <source>No backup or preset fits, so the rows are made from what the flash holds.</source>
        <translation>Keine Sicherung und keine Vorlage passt, daher entstehen die Zeilen aus dem Inhalt des Flashs.</translation>
    </message>
    <message>
        <source>The flash is encrypted or locked, so its contents cannot be recognised.</source>
        <translation>Der Flash ist verschlüsselt oder gesperrt, daher lässt sich sein Inhalt nicht erkennen.</translation>
    </message>
    <message>
        <source>Write the table of the firmware&apos;s build.</source>
        <translation>Schreiben Sie die Tabelle aus dem Build der Firmware.</translation>
    </message>
    <message>
        <source>Guessed: %1.</source>
        <translation>Geraten: %1.</translation>
    </message>
    <message>
        <source>Bytes of no known format.</source>
        <translation>Bytes in keinem bekannten Format.</translation>
    </message>
    <message>
        <source>The flash is erased there.</source>
        <translation>Der Flash ist dort gelöscht.</translation>
    </message>
    <message>
        <source>The image is only partly written: it is erased where segment %1 starts.</source>
        <translation>Das Image ist nur zum Teil geschrieben: Wo Segment %1 beginnt, ist es gelöscht.</translation>
    </message>
    <message>
        <source>&apos;write-table&apos; trusts the present table and will report losses, but it changes only the table. Do not use &apos;apply&apos;, which would move data by the wrong table.</source>
        <translation>&apos;write-table&apos; vertraut der jetzigen Tabelle und wird Verluste melden, ändert aber nur die Tabelle. Verwenden Sie nicht &apos;apply&apos;, das Daten nach der falschen Tabelle verschieben würde.</translation>
    </message>
    <message>
        <source>It has no partition table.</source>
        <translation>Es hat keine Partitionstabelle.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Before the firmware runs, give it %1 with &apos;write-table&apos;, which changes no data, and allow the loss that it reports.</source>
        <translation>Geben Sie ihm %1, bevor die Firmware läuft: mit &apos;write-table&apos;, das keine Daten ändert. Erlauben Sie den Verlust, den es meldet.</translation>
    </message>
    <message>
        <source>To keep its files, let &apos;rescue&apos; propose a table before the firmware runs.</source>
        <translation>Um seine Dateien zu behalten, lassen Sie &apos;rescue&apos; eine Tabelle vorschlagen, bevor die Firmware läuft.</translation>
    </message>
    <message>
        <source>Accept losing a partition, PARTITION/FILE, &apos;unallocated&apos; or &apos;all&apos;. May be repeated.</source>
        <translation>Den Verlust einer Partition, von PARTITION/FILE, „unallocated“ oder „all“ hinnehmen. Wiederholbar.</translation>
    </message>
    <message>
        <source>Give a CSV, and no PATH.</source>
        <translation>Geben Sie eine CSV an, und keinen PATH.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is now %2.</source>
        <translation>„%1“ ist jetzt %2.</translation>
    </message>
    <message>
        <source>Remove a folder or namespace with all that it holds.</source>
        <translation>Einen Ordner oder Namensraum samt Inhalt entfernen.</translation>
    </message>
    <message>
        <source>u8 to i64, string, blob (in hex), or another encoding of the NVS CSV. Default: the key&apos;s own.</source>
        <translation>u8 bis i64, string, blob (hexadezimal) oder eine andere Kodierung der NVS-CSV. Standard: der bisherige Typ.</translation>
    </message>
    <message>
        <source>Carry the files over to the new format.</source>
        <translation>Die Dateien in das neue Format übernehmen.</translation>
    </message>
    <message>
        <source>Add or replace a file, a folder, or the keys in a CSV.</source>
        <translation>Eine Datei, einen Ordner oder die Schlüssel einer CSV hinzufügen oder ersetzen.</translation>
    </message>
    <message>
        <source>Remove a file, a folder or NAMESPACE/KEY.</source>
        <translation>Eine Datei, einen Ordner oder NAMESPACE/KEY entfernen.</translation>
    </message>
    <message>
        <source>Set an NVS key.</source>
        <translation>Einen NVS-Schlüssel setzen.</translation>
    </message>
    <message>
        <source>Make a partition littlefs, spiffs, fat or nvs, empty or with its files.</source>
        <translation>Eine Partition als littlefs, spiffs, fat oder nvs formatieren, leer oder mit ihren Dateien.</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>beschädigt</translation>
    </message>
    <message>
        <source>Left out as damaged: %1.</source>
        <translation>Als beschädigt ausgelassen: %1.</translation>
    </message>
    <message>
        <source>%1 holds one partition, not a whole flash.</source>
        <translation>%1 enthält eine einzelne Partition, keinen ganzen Flash.</translation>
    </message>
    <message>
        <source>Use a backup, a QEMU flash file, a merged image, or an image of an NVS or a file system.</source>
        <translation>Verwenden Sie eine Sicherung, eine QEMU-Flash-Datei, ein zusammengeführtes Image oder das Image eines NVS oder Dateisystems.</translation>
    </message>
    <message>
        <source>Its %1 is rebuilt with all that is intact.</source>
        <translation>Ihr %1 wird mit allem Unversehrten neu aufgebaut.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in &apos;%2&apos; is lost.</source>
        <translation>„%1“ in „%2“ geht verloren.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a partition for files or keys.</source>
        <translation>„%1“ ist keine Partition für Dateien oder Schlüssel.</translation>
    </message>
    <message>
        <source>Make one with &apos;format&apos; first.</source>
        <translation>Legen Sie zuerst mit „format“ eines an.</translation>
    </message>
    <message>
        <source>Removed from &apos;%1&apos;: %2.</source>
        <translation>Aus „%1“ entfernt: %2.</translation>
    </message>
    <message>
        <source>Replaced in &apos;%1&apos;: %2.</source>
        <translation>In „%1“ ersetzt: %2.</translation>
    </message>
    <message>
        <source>Added to &apos;%1&apos;: %2.</source>
        <translation>Zu „%1“ hinzugefügt: %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is for keys that encrypt NVS. Firmware that encrypts this NVS will discard the plain values written here.</source>
        <translation>„%1“ ist für Schlüssel, die NVS verschlüsseln. Firmware, die dieses NVS verschlüsselt, verwirft die hier geschriebenen Klartextwerte.</translation>
    </message>
    <message>
        <source>The subtype &apos;%1&apos; can stay.</source>
        <translation>Der Subtyp „%1“ kann bleiben.</translation>
    </message>
    <message>
        <source>The firmware must mount %1 from now on. One that expects %2 may format the partition, and so erase the files.</source>
        <translation>Die Firmware muss ab jetzt %1 einbinden. Eine, die %2 erwartet, formatiert die Partition womöglich und löscht so die Dateien.</translation>
    </message>
    <message>
        <source>The firmware must mount it as %1.</source>
        <translation>Die Firmware muss sie als %1 einbinden.</translation>
    </message>
    <message>
        <source>It has no wear levelling, as MicroPython expects. ESP-IDF can mount it only for reading.</source>
        <translation>Es hat kein Wear-Levelling, wie MicroPython es erwartet. ESP-IDF kann es nur zum Lesen einbinden.</translation>
    </message>
    <message>
        <source>It holds other data beside its %1, and only the files are kept.</source>
        <translation>Sie enthält neben ihrem %1 andere Daten, und nur die Dateien bleiben erhalten.</translation>
    </message>
    <message>
        <source>It is damaged.</source>
        <translation>Der Inhalt ist beschädigt.</translation>
    </message>
    <message>
        <source>Other data may have been written over the %1 in &apos;%2&apos;, and an edit could destroy it.</source>
        <translation>Das %1 in „%2“ wurde womöglich mit anderen Daten überschrieben, die eine Änderung zerstören könnte.</translation>
    </message>
    <message>
        <source>Editing %1</source>
        <translation>Bearbeiten von %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; becomes an empty %2.</source>
        <translation>„%1“ wird zu einem leeren %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; becomes %2. Files or keys carried over: %3.</source>
        <translation>„%1“ wird zu %2. Übernommene Dateien oder Schlüssel: %3.</translation>
    </message>
    <message>
        <source>--keep-files would carry them over.</source>
        <translation>Mit --keep-files würde er übernommen.</translation>
    </message>
    <message>
        <source>Formatting %1</source>
        <translation>Formatieren von %1</translation>
    </message>
    <message>
        <source>Its partition is called 0, as in &apos;ls 0&apos;.</source>
        <translation>Ihre Partition heißt 0, wie in „ls 0“.</translation>
    </message>
    <message>
        <source>Nothing was written. To accept the loss, add %1.</source>
        <translation>Es wurde nichts geschrieben. Um den Verlust hinzunehmen, ergänzen Sie %1.</translation>
    </message>
    <message>
        <source>The bootloader&apos;s header says that the flash has %1, but it has %2. Apps that are built on ESP-IDF then abort, or cannot use the flash.</source>
        <translation>Laut Header des Bootloaders hat der Flash %1, er hat aber %2. Apps auf Basis von ESP-IDF brechen dann ab oder können den Flash nicht nutzen.</translation>
    </message>
    <message>
        <source>--data takes NAME=keep, NAME=replace or NAME=merge, not &apos;%1&apos;.</source>
        <translation>--data erwartet NAME=keep, NAME=replace oder NAME=merge, nicht „%1“.</translation>
    </message>
    <message>
        <source>There is no chip &apos;%1&apos;.</source>
        <translation>Es gibt keinen Chip „%1“.</translation>
    </message>
    <message>
        <source>Installed and verified. &apos;undo&apos; takes it back.</source>
        <translation>Installiert und geprüft. &apos;undo&apos; nimmt es zurück.</translation>
    </message>
    <message>
        <source>Grow the app slots if the app fits none.</source>
        <translation>Die App-Slots vergrößern, wenn die App in keinen passt.</translation>
    </message>
    <message>
        <source>For a partition that the board and the firmware both fill: keep, replace or merge.</source>
        <translation>Für eine Partition, die Board und Firmware beide füllen: keep, replace oder merge.</translation>
    </message>
    <message>
        <source>The chip, for a flash image that does not tell it.</source>
        <translation>Der Chip, für ein Flash-Image, das ihn nicht verrät.</translation>
    </message>
    <message>
        <source>For the new bootloader&apos;s header, as in esptool.</source>
        <translation>Für den Header des neuen Bootloaders, wie in esptool.</translation>
    </message>
    <message>
        <source>Install firmware, and keep the board&apos;s settings and files.</source>
        <translation>Firmware installieren und die Einstellungen und Dateien des Boards behalten.</translation>
    </message>
    <message>
        <source>The %1 after the table, at %2, is backed up and erased.</source>
        <translation>Das %1 hinter der Tabelle, bei %2, wird gesichert und gelöscht.</translation>
    </message>
    <message>
        <source>The board or the firmware uses flash encryption, and ESParted writes only plain bytes.</source>
        <translation>Das Board oder die Firmware verwendet Flash-Verschlüsselung, und ESParted schreibt nur unverschlüsselte Bytes.</translation>
    </message>
    <message>
        <source>The bootloader is signed, and may switch on secure boot for good when it starts.</source>
        <translation>Der Bootloader ist signiert und schaltet beim Start vielleicht Secure Boot dauerhaft ein.</translation>
    </message>
    <message>
        <source>The new bootloader reads its table at %1, but the table is at %2.</source>
        <translation>Der neue Bootloader liest seine Tabelle bei %1, aber die Tabelle liegt bei %2.</translation>
    </message>
    <message>
        <source>The bootloader is set to %1 of flash, but the board has %2.</source>
        <translation>Der Bootloader ist auf %1 Flash gesetzt, aber das Board hat %2.</translation>
    </message>
    <message>
        <source>If its table fits, use --set-flash-size %1.</source>
        <translation>Wenn seine Tabelle passt, verwenden Sie --set-flash-size %1.</translation>
    </message>
    <message>
        <source>Installing %1</source>
        <translation>Installation von %1</translation>
    </message>
    <message>
        <source>The board lacks a bootloader or a table, and %1 does not bring it.</source>
        <translation>Dem Board fehlt ein Bootloader oder eine Tabelle, und %1 bringt das nicht mit.</translation>
    </message>
    <message>
        <source>Install a merged image or a whole build.</source>
        <translation>Installieren Sie ein zusammengeführtes Image oder einen ganzen Build.</translation>
    </message>
    <message>
        <source>%1 holds no app; it may be cut off.</source>
        <translation>%1 enthält keine App; die Datei ist vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>--data %1: the new table has no such data partition.</source>
        <translation>--data %1: Die neue Tabelle hat keine solche Datenpartition.</translation>
    </message>
    <message>
        <source>--data %1: the firmware brings nothing to replace it with.</source>
        <translation>--data %1: Die Firmware bringt nichts mit, was den Inhalt ersetzen könnte.</translation>
    </message>
    <message>
        <source>%1 selects the app in &apos;%2&apos;, but ends before it.</source>
        <translation>%1 wählt die App in „%2“ aus, endet aber vor ihr.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is set for the new app.</source>
        <translation>„%1“ wird für die neue App eingestellt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; gets %2, in place of %3.</source>
        <translation>„%1“ erhält: %2, anstelle von: %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; gets %2.</source>
        <translation>„%1“ erhält: %2.</translation>
    </message>
    <message>
        <source>The board gets the firmware&apos;s bootloader.</source>
        <translation>Das Board erhält den Bootloader der Firmware.</translation>
    </message>
    <message>
        <source>The bootloader goes from ESP-IDF %1 to %2.</source>
        <translation>Der Bootloader wechselt von ESP-IDF %1 zu %2.</translation>
    </message>
    <message>
        <source>The firmware has bytes at %1, where the grown table has a partition.</source>
        <translation>Die Firmware hat Bytes bei %1, wo die vergrößerte Tabelle eine Partition hat.</translation>
    </message>
    <message>
        <source>The bytes from %1 to %2, outside the table, are lost: the firmware has its own there.</source>
        <translation>Die Bytes von %1 bis %2, außerhalb der Tabelle, gehen verloren: Die Firmware hat dort eigene.</translation>
    </message>
    <message>
        <source>The firmware&apos;s bytes from %1 to %2, outside the table, are written.</source>
        <translation>Die Bytes der Firmware von %1 bis %2, außerhalb der Tabelle, werden geschrieben.</translation>
    </message>
    <message>
        <source>The new firmware would not start.</source>
        <translation>Die neue Firmware würde nicht starten.</translation>
    </message>
    <message>
        <source>Its FAT has wear levelling, and MicroPython uses none.</source>
        <translation>Ihr FAT hat Wear Levelling, und MicroPython verwendet keines.</translation>
    </message>
    <message>
        <source>Its FAT has no wear levelling, which ESP-IDF and Arduino need for writing.</source>
        <translation>Ihr FAT hat kein Wear Levelling, das ESP-IDF und Arduino zum Schreiben brauchen.</translation>
    </message>
    <message>
        <source>It is LittleFS 2.1, and the app may be too old for that version.</source>
        <translation>Es ist LittleFS 2.1, und die App ist für diese Version vielleicht zu alt.</translation>
    </message>
    <message>
        <source>Its %1 has a size of its own, %2.</source>
        <translation>Ihr %1 hat eine eigene Größe, %2.</translation>
    </message>
    <message>
        <source>The %1 in the app slot &apos;%2&apos; is lost.</source>
        <translation>Das %1 im App-Slot „%2“ geht verloren.</translation>
    </message>
    <message>
        <source>%1 in &apos;%2&apos; that is no whole app is not kept. It may be the rest of an older app, or data that the firmware used.</source>
        <translation>%1 in „%2“, die keine ganze App sind, bleiben nicht erhalten. Es kann der Rest einer älteren App sein, oder Daten, die die Firmware benutzt hat.</translation>
    </message>
    <message>
        <source>The board starts %1, in &apos;%2&apos;.</source>
        <translation>Das Board startet in „%2“: %1.</translation>
    </message>
    <message>
        <source>The board goes from %1 to %2, and starts &apos;%3&apos;.</source>
        <translation>Das Board startet „%3“. Bisher: %1. Künftig: %2.</translation>
    </message>
    <message>
        <source>This is another project than the board runs now. It may not understand the old settings and files.</source>
        <translation>Dies ist ein anderes Projekt, als das Board jetzt ausführt. Es versteht die alten Einstellungen und Dateien vielleicht nicht.</translation>
    </message>
    <message>
        <source>Neither app names its project. If it is another one, it may not understand the old settings and files.</source>
        <translation>Keine der beiden Apps nennt ihr Projekt. Ist es ein anderes, versteht es die alten Einstellungen und Dateien vielleicht nicht.</translation>
    </message>
    <message>
        <source>The table has no app slot that the bootloader would start.</source>
        <translation>Die Tabelle hat keinen App-Slot, den der Bootloader starten würde.</translation>
    </message>
    <message>
        <source>It would fit with --set-flash-size %1.</source>
        <translation>Mit --set-flash-size %1 würde sie passen.</translation>
    </message>
    <message>
        <source>It would fit without the second slot: &apos;apply&apos; a table with one app slot first.</source>
        <translation>Ohne den zweiten Slot würde sie passen: Wenden Sie zuerst mit &apos;apply&apos; eine Tabelle mit einem App-Slot an.</translation>
    </message>
    <message>
        <source>Only a smaller app, fewer files or a larger flash will do.</source>
        <translation>Nur eine kleinere App, weniger Dateien oder ein größerer Flash helfen.</translation>
    </message>
    <message>
        <source>The app needs %1, but &apos;%2&apos; has only %3.</source>
        <translation>Die App braucht %1, aber „%2“ hat nur %3.</translation>
    </message>
    <message>
        <source>To grow the app slots, use --make-room.</source>
        <translation>Um die App-Slots zu vergrößern, verwenden Sie --make-room.</translation>
    </message>
    <message>
        <source>Free space and the file system&apos;s spare room are not enough.</source>
        <translation>Freier Platz und die Reserve des Dateisystems reichen nicht.</translation>
    </message>
    <message>
        <source>There is room for only %1 more in the next update.</source>
        <translation>Für das nächste Update ist nur Platz für %1 mehr.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already holds what the firmware brings.</source>
        <translation>„%1“ enthält bereits, was die Firmware mitbringt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds nothing so far, and gets the firmware&apos;s contents.</source>
        <translation>„%1“ enthält bisher nichts und erhält den Inhalt der Firmware.</translation>
    </message>
    <message>
        <source>The board and the firmware both fill &apos;%1&apos;.</source>
        <translation>Das Board und die Firmware füllen beide „%1“.</translation>
    </message>
    <message>
        <source>Choose with --data %1=keep, --data %1=replace or --data %1=merge.</source>
        <translation>Wählen Sie mit --data %1=keep, --data %1=replace oder --data %1=merge.</translation>
    </message>
    <message>
        <source>What &apos;%1&apos; holds is replaced by the firmware&apos;s contents.</source>
        <translation>Der Inhalt von „%1“ wird durch den der Firmware ersetzt.</translation>
    </message>
    <message>
        <source>The board&apos;s and the firmware&apos;s contents of &apos;%1&apos; cannot be combined: they are not both files, or both keys, that can be read.</source>
        <translation>Die Inhalte von „%1“ auf dem Board und in der Firmware lassen sich nicht vereinen: Es sind nicht beides lesbare Dateien oder beides lesbare Schlüssel.</translation>
    </message>
    <message>
        <source>Choose --data %1=keep or --data %1=replace.</source>
        <translation>Wählen Sie --data %1=keep oder --data %1=replace.</translation>
    </message>
    <message>
        <source>Choose --data %1=replace, or install the firmware without that part.</source>
        <translation>Wählen Sie --data %1=replace, oder installieren Sie die Firmware ohne diesen Teil.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; keeps what it holds.</source>
        <translation>„%1“ behält ihren Inhalt.</translation>
    </message>
    <message>
        <source>It is converted from %1 to the firmware&apos;s %2.</source>
        <translation>Er wird von %1 in das %2 der Firmware umgewandelt.</translation>
    </message>
    <message>
        <source>Of the firmware&apos;s files or keys, %1 are added and %2 replace the board&apos;s.</source>
        <translation>Von den Dateien oder Schlüsseln der Firmware kommen %1 hinzu, und %2 ersetzen die des Boards.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; gets the firmware&apos;s contents.</source>
        <translation>„%1“ erhält den Inhalt der Firmware.</translation>
    </message>
    <message>
        <source>The app for &apos;%1&apos; at %2</source>
        <translation>Die App für „%1“ bei %2</translation>
    </message>
    <message>
        <source>It spans %1.</source>
        <translation>Es umfasst %1.</translation>
    </message>
    <message>
        <source>The firmware&apos;s image for &apos;%1&apos; is damaged, cut off or too large: %2</source>
        <translation>Das Image der Firmware für „%1“ ist beschädigt, abgeschnitten oder zu groß: %2</translation>
    </message>
    <message>
        <source>The bytes at %1 are neither a bootloader nor a table that can be read.</source>
        <translation>Die Bytes bei %1 sind weder ein Bootloader noch eine lesbare Tabelle.</translation>
    </message>
    <message>
        <source>Check the file and its address.</source>
        <translation>Prüfen Sie die Datei und ihre Adresse.</translation>
    </message>
    <message>
        <source>There is an app at %1, where no app slot starts.</source>
        <translation>Bei %1 liegt eine App, aber dort beginnt kein App-Slot.</translation>
    </message>
    <message>
        <source>Give the app alone, without an address.</source>
        <translation>Geben Sie die App allein an, ohne Adresse.</translation>
    </message>
    <message>
        <source>In the firmware&apos;s table, &apos;%1&apos; overlaps what is before it, or starts inside a sector.</source>
        <translation>In der Tabelle der Firmware überlappt „%1“, was davor liegt, oder beginnt mitten in einem Sektor.</translation>
    </message>
    <message>
        <source>The old app in &apos;%1&apos; makes way for the new firmware.</source>
        <translation>Die alte App in „%1“ macht Platz für die neue Firmware.</translation>
    </message>
    <message>
        <source>The build lacks its bootloader or its table, so the board keeps both of its own.</source>
        <translation>Dem Build fehlt sein Bootloader oder seine Tabelle; das Board behält daher beide eigenen.</translation>
    </message>
    <message>
        <source>%1 is not installed, as an upload leaves it out too.</source>
        <translation>%1 wird nicht installiert, so wie auch ein Upload es auslässt.</translation>
    </message>
    <message>
        <source>%1 holds the builds of several sketches.</source>
        <translation>%1 enthält die Builds mehrerer Sketches.</translation>
    </message>
    <message>
        <source>Give the addresses and files of the right one instead.</source>
        <translation>Geben Sie stattdessen die Adressen und Dateien des richtigen an.</translation>
    </message>
    <message>
        <source>The project has several builds for the %1: %2.</source>
        <translation>Das Projekt hat mehrere Builds für den %1: %2.</translation>
    </message>
    <message>
        <source>There is no built firmware in %1.</source>
        <translation>In %1 gibt es keine gebaute Firmware.</translation>
    </message>
    <message>
        <source>Build it first. In PlatformIO, name the environment with --env; in Arduino, use Export Compiled Binary.</source>
        <translation>Bauen Sie sie zuerst. In PlatformIO nennen Sie die Umgebung mit --env; in Arduino exportieren Sie die kompilierte Binärdatei.</translation>
    </message>
    <message>
        <source>Name the folder of one, or in PlatformIO its environment with --env.</source>
        <translation>Nennen Sie den Ordner eines davon, oder in PlatformIO seine Umgebung mit --env.</translation>
    </message>
    <message>
        <source>%1 at %2 overlaps %3, which ends at %4.</source>
        <translation>%1 bei %2 überlappt %3, das bei %4 endet.</translation>
    </message>
    <message>
        <source>Check the addresses.</source>
        <translation>Prüfen Sie die Adressen.</translation>
    </message>
    <message>
        <source>%1 at %2 lies past the end of any flash.</source>
        <translation>%1 bei %2 liegt hinter dem Ende jedes Flashs.</translation>
    </message>
    <message>
        <source>The part at %1 is an app, and that is a bootloader&apos;s place.</source>
        <translation>Der Teil bei %1 ist eine App, und das ist der Platz eines Bootloaders.</translation>
    </message>
    <message>
        <source>The bootloader is at %1, but the %2 starts it from %3.</source>
        <translation>Der Bootloader liegt bei %1, aber der %2 startet ihn von %3.</translation>
    </message>
    <message>
        <source>The bootloader</source>
        <translation>Der Bootloader</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an address with a file after it.</source>
        <translation>„%1“ ist keine Adresse mit einer Datei dahinter.</translation>
    </message>
    <message>
        <source>Give one file or folder, or pairs such as 0x10000 app.bin.</source>
        <translation>Geben Sie eine Datei oder einen Ordner an, oder Paare wie 0x10000 app.bin.</translation>
    </message>
    <message>
        <source>%1 is a bootloader or a merged image, whole or cut off, and not an app.</source>
        <translation>%1 ist ein Bootloader oder ein zusammengeführtes Image, ganz oder abgeschnitten, und keine App.</translation>
    </message>
    <message>
        <source>%1 holds nothing to install.</source>
        <translation>%1 enthält nichts zum Installieren.</translation>
    </message>
    <message>
        <source>%1 is not valid JSON: %2.</source>
        <translation>%1 ist kein gültiges JSON: %2.</translation>
    </message>
    <message>
        <source>%1 has a part without a valid address.</source>
        <translation>%1 hat einen Teil ohne gültige Adresse.</translation>
    </message>
    <message>
        <source>It has builds for: %1.</source>
        <translation>Es hat Builds für: %1.</translation>
    </message>
    <message>
        <source>%1 has no build for the %2.</source>
        <translation>%1 hat keinen Build für den %2.</translation>
    </message>
    <message>
        <source>The flash image does not tell its chip. Name it with --chip.</source>
        <translation>Das Flash-Image verrät seinen Chip nicht. Nennen Sie ihn mit --chip.</translation>
    </message>
    <message>
        <source>The builds in %1 are each for one kind of port, and none is known to be this one.</source>
        <translation>Die Builds in %1 sind je für eine Art von Port, und von keinem ist bekannt, dass es diese ist.</translation>
    </message>
    <message>
        <source>%1 names the URL %2, and ESParted downloads nothing.</source>
        <translation>%1 nennt die URL %2, und ESParted lädt nichts herunter.</translation>
    </message>
    <message>
        <source>Download the parts, and put their file names into the manifest.</source>
        <translation>Laden Sie die Teile herunter, und tragen Sie ihre Dateinamen ins Manifest ein.</translation>
    </message>
    <message>
        <source>%1 is neither ESP-IDF&apos;s flasher_args.json nor an ESP Web Tools manifest.</source>
        <translation>%1 ist weder die flasher_args.json von ESP-IDF noch ein Manifest der ESP Web Tools.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>The merged image %1 holds no app.</source>
        <translation>Das zusammengeführte Image %1 enthält keine App.</translation>
    </message>
    <message>
        <source>The build ignores the project&apos;s %1, because the framework&apos;s table of that name wins. Rename the file, and give the new name at %2.</source>
        <translation>Der Build ignoriert %1 des Projekts, weil die gleichnamige Tabelle des Frameworks Vorrang hat. Benennen Sie die Datei um und geben Sie den neuen Namen bei %2 an.</translation>
    </message>
    <message>
        <source>The build does not use this file, but %1.</source>
        <translation>Der Build verwendet nicht diese Datei, sondern %1.</translation>
    </message>
    <message>
        <source>Save it as partitions.csv beside the sketch.</source>
        <translation>Speichern Sie sie als partitions.csv neben dem Sketch.</translation>
    </message>
    <message>
        <source>To use it, write at %1: %2</source>
        <translation>Um sie zu verwenden, schreiben Sie bei %1: %2</translation>
    </message>
    <message>
        <source>%1 (%2) needs a data partition of the subtype %3, and there is none.</source>
        <translation>%1 (%2) braucht eine Datenpartition des Subtyps %3, und es gibt keine.</translation>
    </message>
    <message>
        <source>%1 (%2) needs an OTA slot and a second app to roll back to.</source>
        <translation>%1 (%2) braucht einen OTA-Slot und eine zweite App, zu der zurückgekehrt werden kann.</translation>
    </message>
    <message>
        <source>PlatformIO uploads the app to %1, and no app partition starts there.</source>
        <translation>PlatformIO lädt die App nach %1, und dort beginnt keine App-Partition.</translation>
    </message>
    <message>
        <source>PlatformIO uploads files to %1, but &apos;%2&apos; starts at %3. Write the offset out.</source>
        <translation>PlatformIO lädt Dateien nach %1, aber „%2“ beginnt bei %3. Schreiben Sie den Offset aus.</translation>
    </message>
    <message>
        <source>ESPHome&apos;s own table depends on its version, and there is no build to take it from. One of its layouts is assumed.</source>
        <translation>Die Tabelle von ESPHome hängt von dessen Version ab, und es gibt keinen Build, dem sie zu entnehmen wäre. Eines seiner Layouts wird angenommen.</translation>
    </message>
    <message>
        <source>%1 is no ESPHome configuration with an esp32: block.</source>
        <translation>%1 ist keine ESPHome-Konfiguration mit einem esp32:-Block.</translation>
    </message>
    <message>
        <source>This is nested more than %1 deep.</source>
        <translation>Dies ist tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>The configuration expands to more than %1.</source>
        <translation>Die Konfiguration wächst auf mehr als %1 an.</translation>
    </message>
    <message>
        <source>%1 names more than %2 files.</source>
        <translation>%1 nennt mehr als %2 Dateien.</translation>
    </message>
    <message>
        <source>%1 names %2, which does not exist.</source>
        <translation>%1 nennt %2, das nicht existiert.</translation>
    </message>
    <message>
        <source>No chip is chosen, so the defaults for the ESP32 are taken. They differ for: %1. Choose one with --chip or &apos;idf.py set-target&apos;.</source>
        <translation>Es ist kein Chip gewählt, daher gelten die Vorgaben für den ESP32. Sie weichen ab für: %1. Wählen Sie einen mit --chip oder „idf.py set-target“.</translation>
    </message>
    <message>
        <source>sdkconfig and the build are for another chip. They are passed by, as &apos;idf.py set-target&apos; would discard them.</source>
        <translation>sdkconfig und der Build gelten für einen anderen Chip. Sie werden übergangen, da „idf.py set-target“ sie verwerfen würde.</translation>
    </message>
    <message>
        <source>These refer to each other in a loop: %1.</source>
        <translation>Diese verweisen im Kreis aufeinander: %1.</translation>
    </message>
    <message>
        <source>This is neither a [section] nor an option of one.</source>
        <translation>Dies ist weder ein [Abschnitt] noch eine Option darin.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is there twice. Remove one.</source>
        <translation>„%1“ kommt zweimal vor. Entfernen Sie eines.</translation>
    </message>
    <message>
        <source>[%1] has no option &apos;%2&apos;.</source>
        <translation>[%1] hat keine Option „%2“.</translation>
    </message>
    <message>
        <source>There is no section [%1].</source>
        <translation>Es gibt keinen Abschnitt [%1].</translation>
    </message>
    <message>
        <source>It is passed by, as PlatformIO does.</source>
        <translation>Er wird übergangen, wie PlatformIO es tut.</translation>
    </message>
    <message>
        <source>PlatformIO&apos;s default</source>
        <translation>Vorgabe von PlatformIO</translation>
    </message>
    <message>
        <source>PlatformIO does not read board_build.flash_size. Write board_upload.flash_size.</source>
        <translation>PlatformIO liest board_build.flash_size nicht. Schreiben Sie board_upload.flash_size.</translation>
    </message>
    <message>
        <source>The installed versions differ. %1 was used.</source>
        <translation>Die installierten Versionen unterscheiden sich. %1 wurde verwendet.</translation>
    </message>
    <message>
        <source>The board &apos;%1&apos; is not known. Where the environment does not say, the chip goes by the board&apos;s name, the table is the framework&apos;s default, and the flash size is open.</source>
        <translation>Das Board „%1“ ist unbekannt. Wo die Umgebung nichts sagt, folgt der Chip aus dem Namen des Boards, die Tabelle ist die Vorgabe des Frameworks, und die Flash-Größe bleibt offen.</translation>
    </message>
    <message>
        <source>The project&apos;s platform is not installed, so the board &apos;%1&apos; is taken to be as PlatformIO&apos;s own platform defines it.</source>
        <translation>Die Plattform des Projekts ist nicht installiert, daher gilt für das Board „%1“ die Definition der PlatformIO-eigenen Plattform.</translation>
    </message>
    <message>
        <source>Scripts, not run</source>
        <translation>Skripte, nicht ausgeführt</translation>
    </message>
    <message>
        <source>The script %1 may change the table or the flash size. It was not run, and is taken to change nothing.</source>
        <translation>Das Skript %1 kann die Tabelle oder die Flash-Größe ändern. Es wurde nicht ausgeführt; es wird angenommen, dass es nichts ändert.</translation>
    </message>
    <message>
        <source>Upload offset</source>
        <translation>Upload-Offset</translation>
    </message>
    <message>
        <source>Not every version of Arduino ships a table named %1. This project&apos;s is taken to, so that it wins over the project&apos;s file.</source>
        <translation>Nicht jede Arduino-Version liefert eine Tabelle namens %1 mit. Für die dieses Projekts wird es angenommen, sodass sie Vorrang vor der Datei des Projekts hat.</translation>
    </message>
    <message>
        <source>The environment &apos;%1&apos; is for the platform %2, which has no ESP32 partition table. Nothing was checked.</source>
        <translation>Die Umgebung „%1“ gilt für die Plattform %2, die keine ESP32-Partitionstabelle hat. Nichts wurde geprüft.</translation>
    </message>
    <message>
        <source>Other platforms, not checked</source>
        <translation>Andere Plattformen, nicht geprüft</translation>
    </message>
    <message>
        <source>This project uses a built-in table. Save your edits as partitions.csv.</source>
        <translation>Dieses Projekt verwendet eine eingebaute Tabelle. Speichern Sie Ihre Änderungen als partitions.csv.</translation>
    </message>
    <message>
        <source>%1 holds no sdkconfig, platformio.ini, sketch, Rust or ESPHome project.</source>
        <translation>%1 enthält weder sdkconfig noch platformio.ini, Sketch, Rust- oder ESPHome-Projekt.</translation>
    </message>
    <message>
        <source>What %1 sets is known only to the build. It is taken to change nothing.</source>
        <translation>Was %1 setzt, weiß nur der Build. Es wird angenommen, dass es nichts ändert.</translation>
    </message>
    <message>
        <source>The runners differ. That at %1 was used.</source>
        <translation>Die Runner unterscheiden sich. Der bei %1 wurde verwendet.</translation>
    </message>
    <message>
        <source>espflash sizes its default table by the board&apos;s flash, which is taken to be 4 MB.</source>
        <translation>espflash bemisst seine Standardtabelle nach dem Flash des Boards, für den 4 MB angenommen werden.</translation>
    </message>
    <message>
        <source>The partition scheme &apos;%1&apos; is not known. Arduino&apos;s default is taken.</source>
        <translation>Das Partitionsschema „%1“ ist unbekannt. Die Vorgabe von Arduino wird angenommen.</translation>
    </message>
    <message>
        <source>The wildcards of extra_configs search more than %1 folders.</source>
        <translation>Die Platzhalter von extra_configs durchsuchen mehr als %1 Ordner.</translation>
    </message>
    <message>
        <source>ESP-IDF refuses a byte-order mark before 5.5. Save the file as UTF-8 without one.</source>
        <translation>ESP-IDF lehnt vor 5.5 eine Byte-Order-Mark ab. Speichern Sie die Datei als UTF-8 ohne sie.</translation>
    </message>
    <message>
        <source>The table has no partitions, so the board has nothing to boot.</source>
        <translation>Die Tabelle hat keine Partitionen, daher hat das Board nichts zum Booten.</translation>
    </message>
    <message>
        <source>There is otadata but no OTA slot, so an update has nowhere to go.</source>
        <translation>Es gibt otadata, aber keinen OTA-Slot, daher hat ein Update keinen Platz.</translation>
    </message>
    <message>
        <source>Arduino&apos;s %1.begin() looks for a partition named &apos;%2&apos;. Rename &apos;%3&apos;, or pass its name to begin().</source>
        <translation>%1.begin() von Arduino sucht eine Partition namens „%2“. Benennen Sie „%3“ um oder übergeben Sie den Namen an begin().</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too large to mount as SPIFFS, which with pages of 256 bytes has to stay below 16 MB. Make it smaller, raise CONFIG_SPIFFS_PAGE_SIZE, or use LittleFS.</source>
        <translation>„%1“ ist zu groß für SPIFFS, das mit Seiten von 256 Bytes unter 16 MB bleiben muss. Verkleinern Sie die Partition, erhöhen Sie CONFIG_SPIFFS_PAGE_SIZE oder verwenden Sie LittleFS.</translation>
    </message>
    <message>
        <source>A %1 is plugged in, but has no working driver. Install the one from %2.</source>
        <translation>Ein %1 ist angeschlossen, hat aber keinen funktionierenden Treiber. Installieren Sie den von %2.</translation>
    </message>
    <message>
        <source>If no port appears, install the driver for the board&apos;s USB chip: CP210x from silabs.com, CH340 from wch-ic.com, FTDI from ftdichip.com.</source>
        <translation>Wenn kein Port erscheint, installieren Sie den Treiber für den USB-Chip des Boards: CP210x von silabs.com, CH340 von wch-ic.com, FTDI von ftdichip.com.</translation>
    </message>
    <message>
        <source>Close the program that has it open, or choose another place.</source>
        <translation>Schließen Sie das Programm, das die Datei geöffnet hat, oder wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>Check its permissions, and close any program that has it open.</source>
        <translation>Prüfen Sie die Zugriffsrechte, und schließen Sie jedes Programm, das die Datei geöffnet hat.</translation>
    </message>
    <message>
        <source>Leave a fifth more for it to &amp;grow</source>
        <translation>Ein &amp;Fünftel mehr als Reserve lassen</translation>
    </message>
    <message>
        <source>Make Room for an App</source>
        <translation>Platz für eine App schaffen</translation>
    </message>
    <message>
        <source>Type a size such as 1.5M, or paste the build&apos;s error message</source>
        <translation>Größe wie 1.5M eingeben oder Build-Fehlermeldung einfügen</translation>
    </message>
    <message>
        <source>Choose &amp;App…</source>
        <translation>App &amp;wählen…</translation>
    </message>
    <message>
        <source>App &amp;size</source>
        <translation>App-&amp;Größe</translation>
    </message>
    <message>
        <source>Only o&amp;ne, without OTA updates</source>
        <translation>&amp;Nur einer, ohne OTA-Updates</translation>
    </message>
    <message>
        <source>App slots</source>
        <translation>App-Slots</translation>
    </message>
    <message>
        <source>Choose the App</source>
        <translation>App wählen</translation>
    </message>
    <message>
        <source>%1 is a bootloader, not an app.</source>
        <translation>%1 ist ein Bootloader, keine App.</translation>
    </message>
    <message>
        <source>Choose the app&apos;s file, or a merged image.</source>
        <translation>Wählen Sie die Datei der App oder ein zusammengeführtes Image.</translation>
    </message>
    <message>
        <source>This names no app size.</source>
        <translation>Darin steht keine App-Größe.</translation>
    </message>
    <message>
        <source>Type one such as 1.5M, or paste a line such as &quot;Sketch uses 1534210 bytes&quot;.</source>
        <translation>Geben Sie eine wie 1.5M ein, oder fügen Sie eine Zeile wie „Sketch uses 1534210 bytes“ ein.</translation>
    </message>
    <message>
        <source>Make room for the app</source>
        <translation>Platz für die App schaffen</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Keep the OTA slots &amp;equal</source>
        <translation>OTA-Slots &amp;gleich groß halten</translation>
    </message>
    <message>
        <source>New &amp;size</source>
        <translation>&amp;Neue Größe</translation>
    </message>
    <message>
        <source>Smallest: %1</source>
        <translation>Mindestens: %1</translation>
    </message>
    <message>
        <source>Largest: %1</source>
        <translation>Höchstens: %1</translation>
    </message>
    <message>
        <source>It would fit in one slot, without OTA updates.</source>
        <translation>Mit nur einem Slot, ohne OTA-Updates, würde sie passen.</translation>
    </message>
    <message>
        <source>With %1 slots, there is room for an app of at most %2.</source>
        <translation>Bei %1 Slots ist Platz für eine App von höchstens %2.</translation>
    </message>
    <message>
        <source>There is room for an app of at most %1.</source>
        <translation>Es ist Platz für eine App von höchstens %1.</translation>
    </message>
    <message>
        <source>The app fits already, in %1 with %2 to spare.</source>
        <translation>Die App passt bereits: Von %1 bleiben %2 frei.</translation>
    </message>
    <message>
        <source>Each app slot gets %1, with %2 to spare.</source>
        <translation>Jeder App-Slot erhält %1, davon bleiben %2 frei.</translation>
    </message>
    <message>
        <source>The app slot gets %1, with %2 to spare.</source>
        <translation>Der App-Slot erhält %1, davon bleiben %2 frei.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; gives way by %2, and keeps %3.</source>
        <translation>„%1“ gibt %2 ab und behält %3.</translation>
    </message>
    <message>
        <source>What &apos;%1&apos; holds on the board needs %2, and would be lost.</source>
        <translation>Der Inhalt von „%1“ auf dem Board braucht %2 und ginge verloren.</translation>
    </message>
    <message>
        <source>The built app needs %2, and would not fit &apos;%1&apos;.</source>
        <translation>Die gebaute App braucht %2 und würde nicht in „%1“ passen.</translation>
    </message>
    <message>
        <source>There is enough free space, so no partition gives way.</source>
        <translation>Es ist genug Platz frei, keine Partition muss etwas abgeben.</translation>
    </message>
    <message>
        <source>This frees %1.</source>
        <translation>Dadurch werden %1 frei.</translation>
    </message>
    <message>
        <source>It moves %1.</source>
        <translation>Verschoben: %1.</translation>
    </message>
    <message>
        <source>Whether the contents of %1 still fit was not checked.</source>
        <translation>Ob der Inhalt von %1 noch passt, wurde nicht geprüft.</translation>
    </message>
    <message>
        <source>There is room for at most %1.</source>
        <translation>Es ist Platz für höchstens %1.</translation>
    </message>
    <message>
        <source>The smallest size is %1.</source>
        <translation>Die kleinste Größe ist %1.</translation>
    </message>
    <message>
        <source>%1 partitions shrink</source>
        <translation>%1 Partitionen werden kleiner</translation>
    </message>
    <message>
        <source>This would build on flash that is half-written: %1.</source>
        <translation>Dies würde auf halb geschriebenem Flash aufbauen: %1.</translation>
    </message>
    <message>
        <source>This replaces only a part of what an interrupted change left half-written: %1. That change can then no longer be finished.</source>
        <translation>Dies ersetzt nur einen Teil dessen, was eine unterbrochene Änderung halb geschrieben hinterlassen hat: %1. Diese Änderung lässt sich danach nicht mehr abschließen.</translation>
    </message>
    <message>
        <source>espflash writes the table at %1, just below the first partition, but the bootloader reads it at %2. Add --partition-table-offset %2 to the runner.</source>
        <translation>espflash schreibt die Tabelle nach %1, direkt vor die erste Partition, aber der Bootloader liest sie bei %2. Fügen Sie dem Runner --partition-table-offset %2 hinzu.</translation>
    </message>
    <message>
        <source>More than %1 files are included.</source>
        <translation>Mehr als %1 Dateien werden eingebunden.</translation>
    </message>
    <message>
        <source>The board &apos;%1&apos; is not known, so the chip goes by its name. Add &apos;variant&apos;.</source>
        <translation>Das Board &apos;%1&apos; ist unbekannt, daher wird der Chip aus seinem Namen abgeleitet. Fügen Sie &apos;variant&apos; hinzu.</translation>
    </message>
    <message>
        <source>No runner says how this Rust project is flashed. &apos;cargo espflash&apos; is assumed, which takes the table from ESP-IDF&apos;s settings.</source>
        <translation>Kein Runner gibt an, wie dieses Rust-Projekt geflasht wird. Angenommen wird &apos;cargo espflash&apos;, das die Tabelle aus den Einstellungen von ESP-IDF nimmt.</translation>
    </message>
    <message>
        <source>espflash cannot read &apos;%1&apos; at %2, and is taken to ignore the whole file. Write it as in 8MB, 80MHz or dio.</source>
        <translation>espflash kann &apos;%1&apos; in %2 nicht lesen; angenommen wird, dass es die ganze Datei ignoriert. Schreiben Sie es wie 8MB, 80MHz oder dio.</translation>
    </message>
    <message>
        <source>From version 4, espflash wants this under [idf].</source>
        <translation>Ab Version 4 erwartet espflash dies unter [idf].</translation>
    </message>
    <message>
        <source>espflash writes the table at %1, just below the first partition. The project&apos;s bootloader is taken to read it there.</source>
        <translation>espflash schreibt die Tabelle nach %1, direkt vor die erste Partition. Angenommen wird, dass der Bootloader des Projekts sie dort liest.</translation>
    </message>
    <message>
        <source>The board &apos;%1&apos; may have a default table of its own. Arduino&apos;s default is taken.</source>
        <translation>Das Board &apos;%1&apos; hat möglicherweise eine eigene Standardtabelle. Arduinos Standard wird angenommen.</translation>
    </message>
    <message>
        <source>SPIFFS has to stay below 16 MB.</source>
        <translation>SPIFFS muss kleiner als 16 MB bleiben.</translation>
    </message>
    <message>
        <source>Choose a smaller size, or LittleFS.</source>
        <translation>Wählen Sie eine kleinere Größe oder LittleFS.</translation>
    </message>
    <message>
        <source>&amp;Keep %1, for OTA updates</source>
        <translation>%1 &amp;behalten, für OTA-Updates</translation>
    </message>
    <message>
        <source>&apos;%1&apos;</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>Drop This Change</source>
        <translation>Diese Änderung verwerfen</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Changes of the layout are taken back with Undo.</source>
        <translation>Änderungen am Layout nehmen Sie mit „Rückgängig“ zurück.</translation>
    </message>
    <message>
        <source>Nothing touches the board until you apply these.</source>
        <translation>Das Board bleibt unberührt, bis Sie dies anwenden.</translation>
    </message>
    <message>
        <source>Not applied: %1</source>
        <translation>Wird nicht angewendet: %1</translation>
    </message>
    <message>
        <source>Nothing is pending. Resize a partition, edit a file or install firmware, and it waits here for Apply.</source>
        <translation>Nichts steht an. Ändern Sie eine Partition oder eine Datei, oder installieren Sie Firmware; es wartet dann hier auf „Anwenden“.</translation>
    </message>
    <message>
        <source>The pending changes wait for their board to be connected again.</source>
        <translation>Die anstehenden Änderungen warten darauf, dass ihr Board wieder verbunden wird.</translation>
    </message>
    <message>
        <source>Connect a board, or open a flash image, to see what this layout would change on it.</source>
        <translation>Verbinden Sie ein Board oder öffnen Sie ein Flash-Image, um zu sehen, was dieses Layout daran ändern würde.</translation>
    </message>
    <message>
        <source>History of the Board</source>
        <translation>Verlauf des Boards</translation>
    </message>
    <message>
        <source>Each change that you apply is listed here, and can be taken back.</source>
        <translation>Jede angewendete Änderung steht hier und lässt sich zurücknehmen.</translation>
    </message>
    <message>
        <source>What goes where</source>
        <translation>Was wohin kommt</translation>
    </message>
    <message>
        <source>What the board holds in each of these goes to:</source>
        <translation>Was das Board hier enthält, kommt nach:</translation>
    </message>
    <message>
        <source>after the table</source>
        <translation>hinter die Tabelle</translation>
    </message>
    <message>
        <source>Go On Anyway</source>
        <translation>Trotzdem fortfahren</translation>
    </message>
    <message>
        <source>If you go on anyway, the board may stop booting or lose data, perhaps for good.</source>
        <translation>Wenn Sie trotzdem fortfahren, startet das Board womöglich nicht mehr oder verliert Daten, vielleicht endgültig.</translation>
    </message>
    <message>
        <source>Change It Anyway</source>
        <translation>Trotzdem ändern</translation>
    </message>
    <message>
        <source>Its firmware relies on it never changing.</source>
        <translation>Die Firmware verlässt sich darauf, dass sie sich nie ändert.</translation>
    </message>
    <message>
        <source>Set the Flash Size to %1</source>
        <translation>Flash-Größe auf %1 setzen</translation>
    </message>
    <message>
        <source>The size in the bootloader&apos;s header can be set to the board&apos;s.</source>
        <translation>Die Größe im Header des Bootloaders lässt sich auf die des Boards setzen.</translation>
    </message>
    <message>
        <source>Make Room</source>
        <translation>Platz schaffen</translation>
    </message>
    <message>
        <source>The app slots can grow, at the cost of free space and then of the file system&apos;s spare room.</source>
        <translation>Die App-Slots können wachsen, zuerst auf Kosten des freien Platzes, dann der Reserve des Dateisystems.</translation>
    </message>
    <message>
        <source>Merge Them</source>
        <translation>Zusammenführen</translation>
    </message>
    <message>
        <source>In a merge, the firmware&apos;s file or key wins over the board&apos;s.</source>
        <translation>Beim Zusammenführen gewinnt die Datei oder der Schlüssel der Firmware.</translation>
    </message>
    <message>
        <source>Keep the Board&apos;s</source>
        <translation>Die des Boards behalten</translation>
    </message>
    <message>
        <source>Take the Firmware&apos;s</source>
        <translation>Die der Firmware nehmen</translation>
    </message>
    <message>
        <source>Then &amp;restart the board, and check that it boots</source>
        <translation>Danach das Board neu &amp;starten und prüfen, ob es bootet</translation>
    </message>
    <message>
        <source>What &amp;Goes Where</source>
        <translation>&amp;Was wohin kommt</translation>
    </message>
    <message>
        <source>Says which partition of the new table gets the contents of each old one.</source>
        <translation>Legt fest, welche Partition der neuen Tabelle den Inhalt jeder alten erhält.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Nothing is written until you have seen the plan.</source>
        <translation>Geschrieben wird erst, wenn Sie den Plan gesehen haben.</translation>
    </message>
    <message>
        <source>This needs your decision. Nothing was written.</source>
        <translation>Hier müssen Sie entscheiden. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>A guard is overruled. The board may not boot afterwards.</source>
        <translation>Ein Schutz wird übergangen. Das Board startet danach womöglich nicht.</translation>
    </message>
    <message>
        <source>Only what is listed here will change.</source>
        <translation>Es ändert sich nur, was hier steht.</translation>
    </message>
    <message>
        <source>It cannot be backed up or undone.</source>
        <translation>Es lässt sich weder sichern noch rückgängig machen.</translation>
    </message>
    <message>
        <source>Every sector that changes is backed up first, so it can be undone.</source>
        <translation>Jeder geänderte Sektor wird zuvor gesichert, sodass es sich rückgängig machen lässt.</translation>
    </message>
    <message>
        <source>This reads %1 and writes %2, in about %3.</source>
        <translation>Dies liest %1 und schreibt %2, in etwa %3.</translation>
    </message>
    <message>
        <source>Writing. Keep the board plugged in.</source>
        <translation>Es wird geschrieben. Lassen Sie das Board angeschlossen.</translation>
    </message>
    <message>
        <source>Overruled: %1</source>
        <translation>Übergangen: %1</translation>
    </message>
    <message>
        <source>&amp;History and Undo…</source>
        <translation>Verlauf und &amp;Rückgängig…</translation>
    </message>
    <message>
        <source>Undo…</source>
        <translation>Rückgängig…</translation>
    </message>
    <message>
        <source>Load the Board&apos;s Table</source>
        <translation>Tabelle des Boards laden</translation>
    </message>
    <message>
        <source>Restarting the board, and listening to it…</source>
        <translation>Das Board wird neu gestartet und beobachtet…</translation>
    </message>
    <message>
        <source>Show the Console</source>
        <translation>Konsole zeigen</translation>
    </message>
    <message>
        <source>This is the table on the board.</source>
        <translation>Dies ist die Tabelle auf dem Board.</translation>
    </message>
    <message>
        <source>The board has %1 of flash, but its bootloader is built for %2. To use the rest, choose the larger size at the left.</source>
        <translation>Das Board hat %1 Flash, sein Bootloader ist aber für %2 gebaut. Um den Rest zu nutzen, wählen Sie links die größere Größe.</translation>
    </message>
    <message>
        <source>The board has another table. Apply would give it the one that is open.</source>
        <translation>Das Board hat eine andere Tabelle. „Anwenden“ gäbe ihm die geöffnete.</translation>
    </message>
    <message>
        <source>Use %1 Instead</source>
        <translation>Stattdessen %1 verwenden</translation>
    </message>
    <message>
        <source>Use the Previous Layout</source>
        <translation>Vorheriges Layout verwenden</translation>
    </message>
    <message>
        <source>&amp;Boot a Copy of an Image</source>
        <translation>Kopie eines Images &amp;booten</translation>
    </message>
    <message>
        <source>&amp;Connect to an Image</source>
        <translation>Mit Image &amp;verbinden</translation>
    </message>
    <message>
        <source>Read A&amp;gain</source>
        <translation>&amp;Erneut lesen</translation>
    </message>
    <message>
        <source>The file is not a whole flash, so QEMU works on a copy. To keep what you change, back up the flash.</source>
        <translation>Die Datei ist kein ganzer Flash, daher arbeitet QEMU auf einer Kopie. Um Änderungen zu behalten, sichern Sie den Flash.</translation>
    </message>
    <message>
        <source>Convert to LittleFS</source>
        <translation>In LittleFS umwandeln</translation>
    </message>
    <message>
        <source>Partition</source>
        <translation>Partition</translation>
    </message>
    <message>
        <source>FAT without wear levelling</source>
        <translation>FAT ohne Wear-Levelling</translation>
    </message>
    <message>
        <source>&amp;Convert, with Its Files, to</source>
        <translation>Mit Dateien &amp;umwandeln in</translation>
    </message>
    <message>
        <source>&amp;Format as an Empty</source>
        <translation>Leer &amp;formatieren als</translation>
    </message>
    <message>
        <source>Boot it next.</source>
        <translation>Als Nächstes booten.</translation>
    </message>
    <message>
        <source>Erase all that it holds.</source>
        <translation>Den ganzen Inhalt löschen.</translation>
    </message>
    <message>
        <source>Convert it to %1, with its files.</source>
        <translation>Mit den Dateien in %1 umwandeln.</translation>
    </message>
    <message>
        <source>Format it as an empty %1.</source>
        <translation>Als leeres %1 formatieren.</translation>
    </message>
    <message>
        <source>Replace all that it holds with %1.</source>
        <translation>Den ganzen Inhalt durch %1 ersetzen.</translation>
    </message>
    <message>
        <source>Resi&amp;ze…</source>
        <translation>Gr&amp;öße ändern…</translation>
    </message>
    <message>
        <source>Gives the selected partition a size that you type.</source>
        <translation>Gibt der gewählten Partition eine Größe, die Sie eingeben.</translation>
    </message>
    <message>
        <source>&amp;Make Room for an App…</source>
        <translation>&amp;Platz für eine App schaffen…</translation>
    </message>
    <message>
        <source>For a sketch or an app that is too big: grows the app slots until it fits.</source>
        <translation>Für einen zu großen Sketch oder eine zu große App: vergrößert die App-Slots, bis es passt.</translation>
    </message>
    <message>
        <source>Tables and images (*.csv *.bin *.img *.yaml)</source>
        <translation>Tabellen und Images (*.csv *.bin *.img *.yaml)</translation>
    </message>
    <message>
        <source>Open a Project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>Open a File…</source>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>A table, an app, or an image of a flash or a partition</source>
        <translation>Eine Tabelle, eine App oder das Image eines Flashs oder einer Partition</translation>
    </message>
    <message>
        <source>Open a Project…</source>
        <translation>Projekt öffnen…</translation>
    </message>
    <message>
        <source>ESP-IDF, Arduino, PlatformIO, Rust or ESPHome</source>
        <translation>ESP-IDF, Arduino, PlatformIO, Rust oder ESPHome</translation>
    </message>
    <message>
        <source>New Layout…</source>
        <translation>Neues Layout…</translation>
    </message>
    <message>
        <source>From a preset, or from what your firmware needs</source>
        <translation>Aus einer Vorlage oder nach dem Bedarf Ihrer Firmware</translation>
    </message>
    <message>
        <source>Saves the layout as a CSV. The board changes only with Apply.</source>
        <translation>Speichert das Layout als CSV. Das Board ändert sich nur mit „Anwenden“.</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>%1 is an image of a flash.</source>
        <translation>%1 ist das Image eines Flashs.</translation>
    </message>
    <message>
        <source>Install It on the Board…</source>
        <translation>Auf dem Board installieren…</translation>
    </message>
    <message>
        <source>Disconnect, and Open It</source>
        <translation>Trennen und öffnen</translation>
    </message>
    <message>
        <source>This table needs %1 of flash or more. If your board has less, choose its size at the left.</source>
        <translation>Diese Tabelle braucht mindestens %1 Flash. Hat Ihr Board weniger, wählen Sie links seine Größe.</translation>
    </message>
    <message>
        <source>The layout is now checked against this app.</source>
        <translation>Das Layout wird jetzt gegen diese App geprüft.</translation>
    </message>
    <message>
        <source>Install &amp;Firmware…</source>
        <translation>&amp;Firmware installieren…</translation>
    </message>
    <message>
        <source>Install Firmware</source>
        <translation>Firmware installieren</translation>
    </message>
    <message>
        <source>Firmware and manifests (*.bin *.json)</source>
        <translation>Firmware und Manifeste (*.bin *.json)</translation>
    </message>
    <message>
        <source>Puts new firmware on the board, and keeps its settings and files.</source>
        <translation>Bringt neue Firmware auf das Board und behält seine Einstellungen und Dateien.</translation>
    </message>
    <message>
        <source>Install a Buil&amp;d Folder…</source>
        <translation>&amp;Build-Ordner installieren…</translation>
    </message>
    <message>
        <source>Install a Build or a Project</source>
        <translation>Build oder Projekt installieren</translation>
    </message>
    <message>
        <source>Install %1, and keep the settings and files.</source>
        <translation>%1 installieren und die Einstellungen und Dateien behalten.</translation>
    </message>
    <message>
        <source>Replace everything on the board with %1.</source>
        <translation>Alles auf dem Board durch %1 ersetzen.</translation>
    </message>
    <message>
        <source>Rescue a L&amp;ost Table</source>
        <translation>Verl&amp;orene Tabelle retten</translation>
    </message>
    <message>
        <source>Set the flash size in the bootloader&apos;s header to %1.</source>
        <translation>Die Flash-Größe im Header des Bootloaders auf %1 setzen.</translation>
    </message>
    <message>
        <source>Fit It to %1</source>
        <translation>An %1 anpassen</translation>
    </message>
    <message>
        <source>Check it, and apply it. The plan trusts the present table and will report losses, but only the table is written.</source>
        <translation>Prüfen Sie sie und wenden Sie sie an. Der Plan vertraut der jetzigen Tabelle und meldet Verluste, geschrieben wird aber nur die Tabelle.</translation>
    </message>
    <message>
        <source>Check it, and apply it. Only the table is written.</source>
        <translation>Prüfen Sie sie und wenden Sie sie an. Geschrieben wird nur die Tabelle.</translation>
    </message>
    <message>
        <source>Side Bar</source>
        <translation>Seitenleiste</translation>
    </message>
    <message>
        <source>A partition editor for ESP32-family chips. Free software under the GNU GPL, version 3 or later. It uses Qt, QCustomPlot, Material Icons and Espressif&apos;s flasher stub. Its translations are model-translated.</source>
        <translation>Ein Partitionseditor für Chips der ESP32-Familie. Freie Software unter der GNU GPL, Version 3 oder später. Er verwendet Qt, QCustomPlot, Material Icons und den Flasher-Stub von Espressif. Die Übersetzungen stammen von einem Sprachmodell.</translation>
    </message>
    <message>
        <source>There are changes that have not been applied.</source>
        <translation>Es gibt Änderungen, die nicht angewendet wurden.</translation>
    </message>
    <message>
        <source>They are listed under Changes.</source>
        <translation>Sie stehen unter „Änderungen“.</translation>
    </message>
    <message>
        <source>&amp;Drop Them</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neu starten</translation>
    </message>
    <message>
        <source>The firmware&apos;s baud rate</source>
        <translation>Baudrate der Firmware</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Boot a Copy in QEMU</source>
        <translation>Kopie in QEMU booten</translation>
    </message>
    <message>
        <source>Run and Listen</source>
        <translation>Starten und mitlesen</translation>
    </message>
    <message>
        <source>The firmware has said nothing so far.</source>
        <translation>Die Firmware hat bisher nichts ausgegeben.</translation>
    </message>
    <message>
        <source>Connect a board, or open a flash image, to see what its firmware prints.</source>
        <translation>Verbinden Sie ein Board oder öffnen Sie ein Flash-Image, um die Ausgabe der Firmware zu sehen.</translation>
    </message>
    <message>
        <source>Boot a copy of the image in QEMU to see what its firmware prints.</source>
        <translation>Booten Sie eine Kopie des Images in QEMU, um die Ausgabe der Firmware zu sehen.</translation>
    </message>
    <message>
        <source>The firmware is stopped while the board is read. Run it to see what it prints.</source>
        <translation>Die Firmware steht still, solange das Board gelesen wird. Starten Sie sie, um ihre Ausgabe zu sehen.</translation>
    </message>
    <message>
        <source>The firmware is stopped for work on the board.</source>
        <translation>Die Firmware ist für die Arbeit am Board angehalten.</translation>
    </message>
    <message>
        <source>QEMU boots a copy of %1. The file itself does not change.</source>
        <translation>QEMU bootet eine Kopie von %1. Die Datei selbst ändert sich nicht.</translation>
    </message>
    <message>
        <source>The port is gone. Waiting for it to come back.</source>
        <translation>Der Port ist weg. Es wird auf seine Rückkehr gewartet.</translation>
    </message>
    <message>
        <source>The port is back.</source>
        <translation>Der Port ist wieder da.</translation>
    </message>
    <message>
        <source>Choose the chip under Layout, at the left.</source>
        <translation>Wählen Sie den Chip links unter „Layout“.</translation>
    </message>
    <message>
        <source>%1, for the %2.</source>
        <translation>%1, für den %2.</translation>
    </message>
    <message>
        <source>Built with ESP-IDF %1.</source>
        <translation>Gebaut mit ESP-IDF %1.</translation>
    </message>
    <message>
        <source>Built with ESP-IDF %1, on %2.</source>
        <translation>Gebaut mit ESP-IDF %1, am %2.</translation>
    </message>
    <message>
        <source>It is signed.</source>
        <translation>Das Image ist signiert.</translation>
    </message>
    <message>
        <source>Its checksums are right.</source>
        <translation>Die Prüfsummen stimmen.</translation>
    </message>
    <message>
        <source>Full Report</source>
        <translation>Ganzer Bericht</translation>
    </message>
    <message>
        <source>Delete %1.</source>
        <translation>%1 löschen.</translation>
    </message>
    <message>
        <source>Apply the layout to see what it holds.</source>
        <translation>Wenden Sie das Layout an, um den Inhalt zu sehen.</translation>
    </message>
    <message>
        <source>Connect a board, or open a flash image, to see what it holds.</source>
        <translation>Verbinden Sie ein Board oder öffnen Sie ein Flash-Image, um den Inhalt zu sehen.</translation>
    </message>
    <message>
        <source>A pending change replaces this.</source>
        <translation>Eine anstehende Änderung ersetzt dies.</translation>
    </message>
    <message>
        <source>The firmware has run since this was read.</source>
        <translation>Die Firmware ist gelaufen, seit dies gelesen wurde.</translation>
    </message>
    <message>
        <source>It has not been read yet, which takes about %1.</source>
        <translation>Sie wurde noch nicht gelesen; das dauert etwa %1.</translation>
    </message>
    <message>
        <source>It holds data, but no NVS, LittleFS, SPIFFS or FAT.</source>
        <translation>Sie enthält Daten, aber kein NVS, LittleFS, SPIFFS oder FAT.</translation>
    </message>
    <message>
        <source>Make a File System</source>
        <translation>Dateisystem anlegen</translation>
    </message>
    <message>
        <source>The board is gone, so the last edit was not taken.</source>
        <translation>Das Board ist weg, daher wurde die letzte Eingabe nicht übernommen.</translation>
    </message>
    <message>
        <source>Search the files</source>
        <translation>Dateien suchen</translation>
    </message>
    <message>
        <source>Edit %1.</source>
        <translation>%1 bearbeiten.</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Dateien hinzufügen</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Empty &amp;File…</source>
        <translation>Leere &amp;Datei…</translation>
    </message>
    <message>
        <source>Empty F&amp;older…</source>
        <translation>Leerer &amp;Ordner…</translation>
    </message>
    <message>
        <source>&amp;Copy of a Folder…</source>
        <translation>&amp;Kopie eines Ordners…</translation>
    </message>
    <message>
        <source>Add a Folder</source>
        <translation>Ordner hinzufügen</translation>
    </message>
    <message>
        <source>Extract</source>
        <translation>Extrahieren</translation>
    </message>
    <message>
        <source>&amp;Selected…</source>
        <translation>&amp;Auswahl…</translation>
    </message>
    <message>
        <source>&amp;All…</source>
        <translation>A&amp;lles…</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>It is damaged, and cannot be read. It can be deleted or replaced.</source>
        <translation>Sie ist beschädigt und nicht lesbar. Sie lässt sich löschen oder ersetzen.</translation>
    </message>
    <message>
        <source>Select a file to see or edit it. Drag files in to add them, and out to copy them.</source>
        <translation>Wählen Sie eine Datei, um sie anzusehen oder zu bearbeiten. Ziehen Sie Dateien hinein, um sie hinzuzufügen, und heraus, um sie zu kopieren.</translation>
    </message>
    <message>
        <source>Add or replace %1.</source>
        <translation>%1 hinzufügen oder ersetzen.</translation>
    </message>
    <message>
        <source>Add %1.</source>
        <translation>%1 hinzufügen.</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>Neuer Ordner</translation>
    </message>
    <message>
        <source>New File</source>
        <translation>Neue Datei</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>Nichts passt zur Suche.</translation>
    </message>
    <message>
        <source>No files yet. Drop files or folders here.</source>
        <translation>Noch keine Dateien. Ziehen Sie Dateien oder Ordner hierher.</translation>
    </message>
    <message>
        <source>Text of the file</source>
        <translation>Text der Datei</translation>
    </message>
    <message>
        <source>Bytes of the file</source>
        <translation>Bytes der Datei</translation>
    </message>
    <message>
        <source>The file is empty. Type to fill it.</source>
        <translation>Die Datei ist leer. Tippen Sie, um sie zu füllen.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Extract the file to see the other %1.</source>
        <translation>Extrahieren Sie die Datei, um die übrigen %1 zu sehen.</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>No keys yet. Add one, or let the firmware store its settings.</source>
        <translation>Noch keine Schlüssel. Fügen Sie einen hinzu, oder lassen Sie die Firmware ihre Einstellungen speichern.</translation>
    </message>
    <message>
        <source>Search the keys</source>
        <translation>Schlüssel suchen</translation>
    </message>
    <message>
        <source>Add Key…</source>
        <translation>Schlüssel hinzufügen…</translation>
    </message>
    <message>
        <source>Set %1.</source>
        <translation>%1 setzen.</translation>
    </message>
    <message>
        <source>The type must be the one that the firmware reads. A blob is typed in hex.</source>
        <translation>Der Typ muss der sein, den die Firmware liest. Ein Blob wird hexadezimal eingegeben.</translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation>Schlüssel hinzufügen</translation>
    </message>
    <message>
        <source>Namespace</source>
        <translation>Namensraum</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Double-click, or press Enter, to change it.</source>
        <translation>Zum Ändern doppelklicken oder die Eingabetaste drücken.</translation>
    </message>
    <message>
        <source>It does not fit a line. Extract it, or replace it with Add Key.</source>
        <translation>Der Wert passt nicht in eine Zeile. Extrahieren Sie ihn, oder ersetzen Sie ihn mit „Schlüssel hinzufügen“.</translation>
    </message>
    <message>
        <source>new, empty</source>
        <translation>neu, leer</translation>
    </message>
    <message>
        <source>%1 (changed)</source>
        <translation>%1 (geändert)</translation>
    </message>
    <message>
        <source>1 key</source>
        <translation>1 Schlüssel</translation>
    </message>
    <message>
        <source>%1 keys</source>
        <translation>%1 Schlüssel</translation>
    </message>
    <message>
        <source>%1, 1 file</source>
        <translation>%1, 1 Datei</translation>
    </message>
    <message>
        <source>%1, %2 files</source>
        <translation>%1, %2 Dateien</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1, cannot start</source>
        <translation>%1, startet nicht</translation>
    </message>
    <message>
        <source>the choice of app</source>
        <translation>die Wahl der App</translation>
    </message>
    <message>
        <source>Whether it boots cannot be told.</source>
        <translation>Ob es bootet, lässt sich nicht feststellen.</translation>
    </message>
    <message>
        <source>It selects %1 in &apos;%2&apos;. Its checksums are not tested yet.</source>
        <translation>Es wählt %1 in „%2“. Die Prüfsummen sind noch nicht geprüft.</translation>
    </message>
    <message>
        <source>It boots %1 from &apos;%2&apos;.</source>
        <translation>Es bootet %1 aus „%2“.</translation>
    </message>
    <message>
        <source>The file is one partition on its own.</source>
        <translation>Die Datei ist eine einzelne Partition.</translation>
    </message>
    <message>
        <source>Nothing was written. It has been read again.</source>
        <translation>Es wurde nichts geschrieben. Es wurde neu gelesen.</translation>
    </message>
    <message>
        <source>This is another board, so the changes that were pending for the last one are dropped.</source>
        <translation>Dies ist ein anderes Board, daher sind die anstehenden Änderungen für das vorige verworfen.</translation>
    </message>
    <message>
        <source>Drop a change</source>
        <translation>Änderung verwerfen</translation>
    </message>
    <message>
        <source>A table, a project&apos;s folder, an app, a flash image or a partition&apos;s image.</source>
        <translation>Eine Tabelle, ein Projektordner, eine App, ein Flash-Image oder das Image einer Partition.</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Boot &apos;%1&apos;</source>
        <translation>„%1“ booten</translation>
    </message>
    <message>
        <source>Grow &apos;%1&apos; to %2</source>
        <translation>„%1“ auf %2 vergrößern</translation>
    </message>
    <message>
        <source>Give It %1</source>
        <translation>Auf %1 setzen</translation>
    </message>
    <message>
        <source>Use the Board&apos;s Chip</source>
        <translation>Chip des Boards verwenden</translation>
    </message>
    <message>
        <source>Use the Board&apos;s Offset</source>
        <translation>Offset des Boards verwenden</translation>
    </message>
    <message>
        <source>Rescue the Table</source>
        <translation>Tabelle retten</translation>
    </message>
    <message>
        <source>Install Firmware…</source>
        <translation>Firmware installieren…</translation>
    </message>
    <message>
        <source>History…</source>
        <translation>Verlauf…</translation>
    </message>
    <message>
        <source>Connect one to see what is on it, and to change it without losing data.</source>
        <translation>Verbinden Sie eines, um seinen Inhalt zu sehen und es ohne Datenverlust zu ändern.</translation>
    </message>
    <message>
        <source>Partition image</source>
        <translation>Partitions-Image</translation>
    </message>
    <message>
        <source>Close the Image</source>
        <translation>Image schließen</translation>
    </message>
    <message>
        <source>The firmware has the board until your next command.</source>
        <translation>Die Firmware hat das Board bis zu Ihrem nächsten Befehl.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>It lies outside the table. Click to see it under Contents.</source>
        <translation>Es liegt außerhalb der Tabelle. Ein Klick zeigt es unter „Inhalt“.</translation>
    </message>
    <message>
        <source>Arduino uploads to fixed addresses, so its layouts have more rules.</source>
        <translation>Arduino lädt an feste Adressen hoch, daher gelten für seine Layouts mehr Regeln.</translation>
    </message>
    <message>
        <source>From the board</source>
        <translation>Vom Board</translation>
    </message>
    <message>
        <source>built-in table</source>
        <translation>eingebaute Tabelle</translation>
    </message>
    <message>
        <source>Change an ESP32&apos;s flash layout, and keep its firmware, settings and files.</source>
        <translation>Das Flash-Layout eines ESP32 ändern und Firmware, Einstellungen und Dateien behalten.</translation>
    </message>
    <message>
        <source>Plug in a board, and it appears here. If it does not, try another cable: many only charge.</source>
        <translation>Stecken Sie ein Board an, dann erscheint es hier. Falls nicht, nehmen Sie ein anderes Kabel: viele laden nur.</translation>
    </message>
    <message>
        <source>What you open is listed here. You can also drop a file or a folder on this window.</source>
        <translation>Was Sie öffnen, steht danach hier. Sie können auch eine Datei oder einen Ordner auf dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>Open or create</source>
        <translation>Öffnen oder anlegen</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Another port or address</source>
        <translation>Anderer Port oder Adresse</translation>
    </message>
    <message>
        <source>Connect a board</source>
        <translation>Board verbinden</translation>
    </message>
    <message>
        <source>See what is on it.</source>
        <translation>Ansehen, was darauf ist.</translation>
    </message>
    <message>
        <source>&amp;Partition</source>
        <translation>&amp;Partition</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Apply 1 Change</source>
        <translation>1 Änderung anwenden</translation>
    </message>
    <message>
        <source>Apply %1 Changes</source>
        <translation>%1 Änderungen anwenden</translation>
    </message>
    <message>
        <source>Shows what the pending changes would do to the board, before anything is written.</source>
        <translation>Zeigt, was die anstehenden Änderungen mit dem Board täten, bevor etwas geschrieben wird.</translation>
    </message>
    <message>
        <source>Connect a board first, or open a flash image.</source>
        <translation>Verbinden Sie zuerst ein Board, oder öffnen Sie ein Flash-Image.</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Rename &apos;%1&apos; to &apos;%2&apos;.</source>
        <translation>„%1“ in „%2“ umbenennen.</translation>
    </message>
    <message>
        <source>Resize &apos;%1&apos; from %2 to %3.</source>
        <translation>„%1“ von %2 auf %3 ändern.</translation>
    </message>
    <message>
        <source>Move &apos;%1&apos; to %2.</source>
        <translation>„%1“ nach %2 verschieben.</translation>
    </message>
    <message>
        <source>Change the type or flags of &apos;%1&apos;.</source>
        <translation>Typ oder Flags von „%1“ ändern.</translation>
    </message>
    <message>
        <source>The restore replaces everything.</source>
        <translation>Die Wiederherstellung ersetzt alles.</translation>
    </message>
    <message>
        <source>The firmware brings its own table.</source>
        <translation>Die Firmware bringt ihre eigene Tabelle mit.</translation>
    </message>
    <message>
        <source>Other firmware was chosen after it.</source>
        <translation>Danach wurde andere Firmware gewählt.</translation>
    </message>
    <message>
        <source>Its partition is not in the layout.</source>
        <translation>Die Partition ist nicht im Layout.</translation>
    </message>
    <message>
        <source>Its partition now gets what another one holds.</source>
        <translation>Die Partition erhält jetzt den Inhalt einer anderen.</translation>
    </message>
    <message>
        <source>The board no longer has that partition.</source>
        <translation>Das Board hat diese Partition nicht mehr.</translation>
    </message>
    <message>
        <source>Write the table only. No data moves.</source>
        <translation>Nur die Tabelle schreiben. Es werden keine Daten verschoben.</translation>
    </message>
    <message>
        <source>Add &apos;%1&apos;, with %2.</source>
        <translation>„%1“ mit %2 hinzufügen.</translation>
    </message>
    <message>
        <source>Remove &apos;%1&apos;.</source>
        <translation>„%1“ entfernen.</translation>
    </message>
    <message>
        <source>Write the table anew.</source>
        <translation>Die Tabelle neu schreiben.</translation>
    </message>
    <message>
        <source>Drop that change, or let the contents go elsewhere.</source>
        <translation>Verwerfen Sie diese Änderung, oder wählen Sie für den Inhalt ein anderes Ziel.</translation>
    </message>
    <message>
        <source>To do it anyway, use --force.</source>
        <translation>Um es trotzdem zu tun, verwenden Sie --force.</translation>
    </message>
    <message>
        <source>To set the size in its header too, use --set-flash-size %1.</source>
        <translation>Um auch die Größe in seinem Header zu setzen, verwenden Sie --set-flash-size %1.</translation>
    </message>
    <message>
        <source>What &apos;%1&apos; holds on the board needs %2, but the layout gives it %3.</source>
        <translation>Der Inhalt von „%1“ auf dem Board braucht %2, das Layout gibt ihm aber %3.</translation>
    </message>
    <message>
        <source>With its changes, &apos;%1&apos; may not fit: it should have %2, and has %3.</source>
        <translation>Mit den Änderungen reicht „%1“ womöglich nicht: Sie sollte %2 haben und hat %3.</translation>
    </message>
    <message>
        <source>The layout is for the %1, but the board is an %2.</source>
        <translation>Das Layout ist für den %1, das Board ist aber ein %2.</translation>
    </message>
    <message>
        <source>The layout ends at %1, but the board has %2 of flash.</source>
        <translation>Das Layout endet bei %1, das Board hat aber %2 Flash.</translation>
    </message>
    <message>
        <source>The %1 at %2, outside the table, is lost: a partition overlaps it. To keep it, give it a row that starts there.</source>
        <translation>Das %1 bei %2, außerhalb der Tabelle, geht verloren: Eine Partition überlappt es. Um es zu behalten, geben Sie ihm eine Zeile, die dort beginnt.</translation>
    </message>
    <message>
        <source>Or name one with --move %1=NAME.</source>
        <translation>Oder nennen Sie eine mit --move %1=NAME.</translation>
    </message>
    <message>
        <source>QEMU needs a whole flash of 2, 4, 8 or 16 MB, and %1 has %2.</source>
        <translation>QEMU braucht einen ganzen Flash mit 2, 4, 8 oder 16 MB, und %1 hat %2.</translation>
    </message>
    <message>
        <source>QEMU has at most 16 MB of flash, and %1 needs %2.</source>
        <translation>QEMU hat höchstens 16 MB Flash, und %1 braucht %2.</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Ausgelassen: %1</translation>
    </message>
    <message>
        <source>Some pending changes are left out. If you apply, they are dropped.</source>
        <translation>Einige ausstehende Änderungen sind ausgelassen. Beim Anwenden werden sie verworfen.</translation>
    </message>
    <message>
        <source>The firmware starts when you disconnect, and may format what it cannot mount. If it cannot, install other firmware first.</source>
        <translation>Die Firmware startet beim Trennen und formatiert womöglich, was sie nicht einbinden kann. Installieren Sie in diesem Fall zuerst eine andere Firmware.</translation>
    </message>
    <message>
        <source>Finish the interrupted change, or go back, before the firmware runs.</source>
        <translation>Schließen Sie die unterbrochene Änderung ab oder nehmen Sie sie zurück, bevor die Firmware läuft.</translation>
    </message>
    <message>
        <source>This is another board, or its table or its app has changed since it was read.</source>
        <translation>Dies ist ein anderes Board, oder seine Tabelle oder App hat sich seit dem Lesen geändert.</translation>
    </message>
    <message>
        <source>Change the subtype from &apos;%1&apos; to &apos;nvs&apos; in the table, since firmware finds NVS by it.</source>
        <translation>Ändern Sie in der Tabelle den Subtyp von „%1“ in „nvs“, da die Firmware NVS daran findet.</translation>
    </message>
    <message>
        <source>Change the subtype from &apos;%1&apos; to &apos;%2&apos; in the table if the firmware or an upload tool finds the partition by it. MicroPython goes by the name.</source>
        <translation>Ändern Sie in der Tabelle den Subtyp von „%1“ in „%2“, falls die Firmware oder ein Upload-Werkzeug die Partition daran findet. MicroPython geht nach dem Namen.</translation>
    </message>
    <message>
        <source>It has wear levelling, as ESP-IDF and Arduino expect. MicroPython needs FAT without it (--no-wear-levelling).</source>
        <translation>Es hat Wear-Levelling, wie ESP-IDF und Arduino es erwarten. MicroPython braucht FAT ohne (--no-wear-levelling).</translation>
    </message>
    <message>
        <source>It has changed on the board since it was read, and the edit replaces that.</source>
        <translation>Es hat sich seit dem Lesen auf dem Board geändert, und die Bearbeitung ersetzt das.</translation>
    </message>
    <message>
        <source>The new firmware may not mount &apos;%1&apos;, and may format it. Convert it first (&apos;format --keep-files&apos;).</source>
        <translation>Die neue Firmware bindet „%1“ vielleicht nicht ein und formatiert sie womöglich. Wandeln Sie sie zuvor um (&apos;format --keep-files&apos;).</translation>
    </message>
    <message>
        <source>The move %1 names a partition that another move names.</source>
        <translation>Die Zuordnung %1 nennt eine Partition, die schon eine andere Zuordnung nennt.</translation>
    </message>
    <message>
        <source>The move %1 joins partitions of different kinds.</source>
        <translation>Die Zuordnung %1 verbindet Partitionen verschiedener Art.</translation>
    </message>
    <message>
        <source>The move %1 cannot be made.</source>
        <translation>Die Zuordnung %1 ist nicht möglich.</translation>
    </message>
    <message>
        <source>no table</source>
        <translation>keine Tabelle</translation>
    </message>
    <message>
        <source>Apps and files may lie here, though no table lists them</source>
        <translation>Hier können Apps und Dateien liegen, auch wenn keine Tabelle sie aufführt</translation>
    </message>
    <message>
        <source>The slots&apos; subtypes are guesses, and decide which app boots. If another one ran before, make that one boot (&apos;boot-slot&apos;).</source>
        <translation>Die Subtypen der Slots sind geraten und entscheiden, welche App startet. Lief vorher eine andere, lassen Sie diese booten (&apos;boot-slot&apos;).</translation>
    </message>
    <message>
        <source>A file system, such as LittleFS, SPIFFS or FAT.</source>
        <translation>Ein Dateisystem, etwa LittleFS, SPIFFS oder FAT.</translation>
    </message>
    <message>
        <source>Test the Checksums</source>
        <translation>Prüfsummen testen</translation>
    </message>
    <message>
        <source>It does not boot. The Problems tab says why.</source>
        <translation>Es startet nicht. Der Grund steht unter „Probleme“.</translation>
    </message>
    <message>
        <source>It starts %1 in &apos;%2&apos;, which fails. The Problems tab says why.</source>
        <translation>Es startet %1 in „%2“, was fehlschlägt. Der Grund steht unter „Probleme“.</translation>
    </message>
    <message>
        <source>%1 is not a valid JSON object or list, from line %2 on. The firmware may reject it.</source>
        <translation>%1 ist ab Zeile %2 kein gültiges JSON-Objekt und keine JSON-Liste. Die Firmware lehnt die Datei womöglich ab.</translation>
    </message>
    <message>
        <source>The app in it is %1.</source>
        <translation>Die App darin ist %1.</translation>
    </message>
    <message>
        <source>After that: %1</source>
        <translation>Danach: %1</translation>
    </message>
    <message>
        <source>This removes %1, and all apps but one are lost. The board can then be updated only by cable, and cannot fall back to an earlier app.</source>
        <translation>Dies entfernt %1, und alle Apps bis auf eine gehen verloren. Das Board lässt sich dann nur per Kabel aktualisieren und kann nicht auf eine frühere App zurückfallen.</translation>
    </message>
    <message>
        <source>an unnamed app of %1</source>
        <translation>namenlose App mit %1</translation>
    </message>
    <message>
        <source>The chip is still in the flasher stub, since no reset reached it. Reset it by hand.</source>
        <translation>Der Chip ist noch im Flasher-Stub, da ihn kein Reset erreicht hat. Setzen Sie ihn von Hand zurück.</translation>
    </message>
    <message>
        <source>an Arduino sketch</source>
        <translation>Arduino-Sketch</translation>
    </message>
</context>
</TS>

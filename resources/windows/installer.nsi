; Installs for the current user alone, so it needs no administrator.
; cmake/download/Windows.cmake defines VERSION, STAGE, REMOVALS and OUTPUT.
; Options: /S is silent, /PATH adds the folder to the user's PATH, and /D=FOLDER, which comes last, chooses the folder.

!if /FileExists "${NSISDIR}/Stubs/lzma_solid-amd64-unicode"
    Target amd64-unicode
!else
    Unicode true
!endif
SetCompressor /SOLID lzma
RequestExecutionLevel user
ManifestDPIAware true
AllowSkipFiles off

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include Sections.nsh
!include user_path.nsh

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\ESParted"

Name ESParted
OutFile "${OUTPUT}"
BrandingText "ESParted ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\ESParted"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName ESParted
VIAddVersionKey /LANG=0 FileDescription "ESParted Setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright GPL-3.0-or-later

!define MUI_ICON esparted.ico
!define MUI_UNICON esparted.ico
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_FINISHPAGE_RUN "$INSTDIR\esparted.exe"
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(BackupsStay)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE SimpChinese

LangString AddToPath ${LANG_ENGLISH} "Add esparted-cli to the PATH"
LangString AddToPath ${LANG_GERMAN} "esparted-cli zum PATH hinzufügen"
LangString AddToPath ${LANG_SIMPCHINESE} "将 esparted-cli 添加到 PATH"
LangString IsRunning ${LANG_ENGLISH} "ESParted is running. Let it finish, and close it."
LangString IsRunning ${LANG_GERMAN} "ESParted läuft. Lassen Sie es seine Arbeit beenden, und schließen Sie es."
LangString IsRunning ${LANG_SIMPCHINESE} "ESParted 正在运行。请等它完成后将其关闭。"
LangString BackupsStay ${LANG_ENGLISH} "This removes ESParted. Your boards' backups stay in $LOCALAPPDATA\esparted."
LangString BackupsStay ${LANG_GERMAN} "ESParted wird entfernt. Die Sicherungen Ihrer Boards bleiben in $LOCALAPPDATA\esparted."
LangString BackupsStay ${LANG_SIMPCHINESE} "将移除 ESParted。开发板的备份会保留在 $LOCALAPPDATA\esparted 中。"

; A program that runs cannot be opened for writing. It may be writing to a board, so it is never ended from here.
!macro RequireClosed program
    ${DoWhile} ${FileExists} "$INSTDIR\${program}"
        ClearErrors
        FileOpen $0 "$INSTDIR\${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(IsRunning)" /SD IDCANCEL IDRETRY +3
        SetErrorLevel 2
        Quit
    ${Loop}
!macroend

Section ESParted
    SectionIn RO
    !insertmacro RequireClosed esparted.exe
    !insertmacro RequireClosed esparted-cli.exe
    ; Only the earlier release knows which files it brought.
    ReadRegStr $0 HKCU "${ENTRY}" InstallLocation
    ${If} $0 == $INSTDIR
    ${AndIf} ${FileExists} "$INSTDIR\uninstall.exe"
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    ${EndIf}

    SetOutPath "$INSTDIR"
    File /r "${STAGE}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    ; The program starts in this folder.
    SetOutPath "$PROFILE"
    CreateShortcut "$SMPROGRAMS\ESParted.lnk" "$INSTDIR\esparted.exe"

    WriteRegStr HKCU "${ENTRY}" DisplayName ESParted
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\esparted.exe"
    WriteRegStr HKCU "${ENTRY}" Publisher "The ESParted maintainers"
    WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
    SectionGetSize 0 $0
    WriteRegDWORD HKCU "${ENTRY}" EstimatedSize $0
SectionEnd

Section /o "$(AddToPath)" PathSection
    !insertmacro AddToUserPath "$INSTDIR"
    WriteRegDWORD HKCU "${ENTRY}" IsOnPath 1
SectionEnd

Function .onInit
    ReadRegDWORD $0 HKCU "${ENTRY}" IsOnPath
    ${GetParameters} $1
    ClearErrors
    ${GetOptions} $1 /PATH $2
    ${IfNot} ${Errors}
    ${OrIf} $0 == 1
        !insertmacro SelectSection ${PathSection}
    ${EndIf}
FunctionEnd

Section Uninstall
    !insertmacro RequireClosed esparted.exe
    !insertmacro RequireClosed esparted-cli.exe
    !insertmacro RemoveFromUserPath "$INSTDIR"
    ; The entries may be those of a later installation in another folder.
    ReadRegStr $0 HKCU "${ENTRY}" InstallLocation
    ${If} $0 == $INSTDIR
        Delete "$SMPROGRAMS\ESParted.lnk"
        DeleteRegKey HKCU "${ENTRY}"
    ${EndIf}
    ; Each file by its name, and a folder only when it is empty: the user may keep files here too.
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    SetOutPath "$TEMP"
    RMDir "$INSTDIR"
SectionEnd

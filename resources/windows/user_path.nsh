; The user's PATH, edited in memory of its own: a string of NSIS holds 1,023 characters, and would cut the rest off.

!include LogicLib.nsh
!include WinMessages.nsh

!define PATH_CHARACTERS 40000
!define /math PATH_READABLE_BYTES 32767 * 2

; Leaves ";PATH;" at $R0, and in $R1 where ";FOLDER;" is in that, or 0. $R2 is the key and $R3 the value's type.
; $R4 is 0 if the value was read or there is none.
!macro ReadUserPath folder
    System::Call "*(&w${PATH_CHARACTERS} ';') p .R0"
    System::Call "advapi32::RegCreateKeyExW(p 0x80000001, w 'Environment', i 0, p 0, i 0, i 3, p 0, *p .R2, p 0)"
    IntPtrOp $R1 $R0 + 2
    System::Call "advapi32::RegQueryValueExW(p R2, w 'Path', p 0, *i .R3, p R1, *i ${PATH_READABLE_BYTES}) i .R4"
    ${If} $R4 = 2 ; ERROR_FILE_NOT_FOUND
        StrCpy $R3 2 ; REG_EXPAND_SZ
        StrCpy $R4 0
    ${EndIf}
    System::Call "kernel32::lstrcatW(p R0, w ';')"
    StrCpy $R5 ";${folder};"
    System::Call "shlwapi::StrStrIW(p R0, w R5) p .R1"
!macroend

; Stores what lies between the first and the last character at $R0.
!macro WriteUserPath
    System::Call "kernel32::lstrlenW(p R0) i .R5"
    ${If} $R5 <= 2
        System::Call "advapi32::RegDeleteValueW(p R2, w 'Path')"
    ${Else}
        IntOp $R5 $R5 - 1
        IntOp $R5 $R5 * 2
        IntPtrOp $R1 $R0 + $R5
        System::Call "*$R1(&i2 0)"
        IntPtrOp $R1 $R0 + 2
        System::Call "advapi32::RegSetValueExW(p R2, w 'Path', i 0, i R3, p R1, i R5)"
    ${EndIf}
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

!macro CloseUserPath
    System::Call "advapi32::RegCloseKey(p R2)"
    System::Free $R0
!macroend

!macro AddToUserPath folder
    !insertmacro ReadUserPath "${folder}"
    ${If} $R4 = 0
    ${AndIf} $R1 == 0
        System::Call "kernel32::lstrlenW(p R0) i .R5"
        ${If} $R5 = 2
            System::Call "kernel32::lstrcpyW(p R0, w ';')"
        ${EndIf}
        StrCpy $R5 "${folder};"
        System::Call "kernel32::lstrcatW(p R0, w R5)"
        !insertmacro WriteUserPath
    ${EndIf}
    !insertmacro CloseUserPath
!macroend

!macro RemoveFromUserPath folder
    !insertmacro ReadUserPath "${folder}"
    ${If} $R4 = 0
    ${AndIf} $R1 != 0
        StrLen $R5 ";${folder}"
        IntOp $R5 $R5 * 2
        IntPtrOp $R6 $R1 + $R5
        System::Call "kernel32::lstrlenW(p R6) i .R5"
        IntOp $R5 $R5 + 1
        IntOp $R5 $R5 * 2
        System::Call "kernel32::RtlMoveMemory(p R1, p R6, p R5)"
        !insertmacro WriteUserPath
    ${EndIf}
    !insertmacro CloseUserPath
!macroend

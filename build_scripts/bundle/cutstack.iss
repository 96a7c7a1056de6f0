; The Windows installer. `run.py package` compiles it where Inno Setup 6.3 or newer is installed,
; and passes Version, Dist (the dist folder) and Icon.

[Setup]
AppId={{6B0E5C1D-7A42-4F8B-9C35-2D81E4A7F690}
AppName=CutStack
AppVersion={#Version}
VersionInfoVersion={#Version}
DefaultDirName={autopf}\CutStack
DisableProgramGroupPage=yes
; Operators seldom have administrator rights.
PrivilegesRequired=lowest
PrivilegesRequiredOverridesAllowed=dialog
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
; Windows 10 version 1809, the oldest that Qt runs on.
MinVersion=10.0.17763
ChangesAssociations=yes
SetupIconFile={#Icon}
UninstallDisplayIcon={app}\cutstack-gui.exe
OutputDir={#Dist}
OutputBaseFilename=CutStack-{#Version}-setup
SolidCompression=yes
WizardStyle=modern

[Languages]
Name: "en"; MessagesFile: "compiler:Default.isl"
Name: "pt_BR"; MessagesFile: "compiler:Languages\BrazilianPortuguese.isl"
Name: "es"; MessagesFile: "compiler:Languages\Spanish.isl"
Name: "de"; MessagesFile: "compiler:Languages\German.isl"

[Tasks]
Name: "desktopicon"; Description: "{cm:CreateDesktopIcon}"

[InstallDelete]
; An older version's libraries must not mix with the new ones.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "{#Dist}\CutStack\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\CutStack"; Filename: "{app}\cutstack-gui.exe"
Name: "{autodesktop}\CutStack"; Filename: "{app}\cutstack-gui.exe"; Tasks: desktopicon

[Registry]
Root: HKA; Subkey: "Software\Classes\.cutstack"; ValueType: string; ValueData: "CutStack.Job"; Flags: uninsdeletevalue
Root: HKA; Subkey: "Software\Classes\CutStack.Job"; ValueType: string; ValueData: "CutStack job"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\CutStack.Job\DefaultIcon"; ValueType: string; ValueData: "{app}\cutstack-gui.exe,0"
Root: HKA; Subkey: "Software\Classes\CutStack.Job\shell\open\command"; ValueType: string; ValueData: """{app}\cutstack-gui.exe"" ""%1"""

[Run]
Filename: "{app}\cutstack-gui.exe"; Description: "{cm:LaunchProgram,CutStack}"; Flags: nowait postinstall skipifsilent

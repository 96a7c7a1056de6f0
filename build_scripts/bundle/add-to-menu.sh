#!/bin/sh
# Puts CutStack, from where it now is, in this user's applications menu, and lets it open jobs.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
icons=$data/icons/hicolor/scalable/apps
mkdir -p "$data/applications" "$data/mime/packages" "$icons"
cp -f "$here/_internal/cutstack_gui/resources/icon.svg" "$icons/cutstack.svg"

# A desktop entry is unescaped twice, and takes % for the start of a field.
program=$(printf '%s' "$here/cutstack-gui" | sed -e 's/[\\"`$]/\\&/g' -e 's/\\/\\\\/g' -e 's/%/%%/g')
{
    grep -v '^Exec=' "$here/cutstack.desktop"
    printf 'Exec="%s" %%f\n' "$program"
} > "$data/applications/cutstack.desktop"

cat > "$data/mime/packages/cutstack.xml" <<'XML'
<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cutstack">
    <comment>CutStack job</comment>
    <icon name="cutstack"/>
    <glob pattern="*.cutstack"/>
  </mime-type>
</mime-info>
XML
if command -v update-mime-database > /dev/null; then update-mime-database "$data/mime"; fi
if command -v update-desktop-database > /dev/null; then update-desktop-database "$data/applications"; fi
echo "CutStack is in the applications menu. Run this again if you move its folder."

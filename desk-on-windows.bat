@echo off
rem Opens the instructor's desk by a double click.
pushd "%~dp0"
if exist open-on-windows.bat .\open-on-windows.bat desk %*
chcp 65001 >nul
echo Unpack the whole zip first: right-click it and choose "Extract All". Then start from the unpacked folder.
echo Сначала распакуйте весь архив: правая кнопка мыши, "Извлечь все". Затем запустите кабинет из распакованной папки.
pause
exit /b 1

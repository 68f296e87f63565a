@echo off
rem Starts the ossbba command with the jars in ..\lib.
setlocal
set "lib=%~dp0..\lib"
set "java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA_HOME%\bin\java.exe" where /q java || goto missing
rem Java announces these variables, and Pyomo would take a number in them for our version.
if "%~1"=="-v" for %%v in (JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS OSSBBA_JAVA_OPTIONS) do set "%%v="
"%java%" "@%lib%\jvm.options" %OSSBBA_JAVA_OPTIONS% -jar "%lib%\ossbba-cli.jar" %*
exit /b %errorlevel%

:missing
echo ossbba: Java 17 or later is needed: install it, and put java on the PATH or set JAVA_HOME. 1>&2
exit /b 4

@echo off
rem Runs Formwork on the Java in JAVA_HOME, or else the one on the PATH. JAVA_OPTS is passed to it.
rem It follows the shell script beside it, which gives the reasons. Paths stay in quotes and out of
rem blocks, since they may hold spaces, ampersands and parentheses.
setlocal EnableExtensions DisableDelayedExpansion

for %%d in ("%~dp0..") do set "fw_installation=%%~fd"
set "fw_lib=%fw_installation%\lib"

set "fw_java="
if defined JAVA_HOME goto javaHome
for %%j in (java.exe) do set "fw_java=%%~$PATH:j"
if defined fw_java goto javaFound
echo formwork: Java 17 or later is needed, but java.exe is not on the PATH. 1>&2
exit /b 1

:javaHome
set "fw_java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%fw_java%" goto javaFound
echo formwork: Java 17 or later is needed, but "%fw_java%" was not found. 1>&2
exit /b 1

:javaFound
rem The class archive is dated like the Java that made it. Windows cannot replace one that is in use.
set "fw_archive=%fw_lib%\classes-windows.jsa"
set "fw_sharing=-Xshare:auto"
for %%j in ("%fw_java%") do set "fw_javaTime=%%~tj"
for %%a in ("%fw_archive%") do set "fw_archiveTime=%%~ta"
if "%fw_archiveTime%"=="%fw_javaTime%" set "fw_sharing=-XX:SharedArchiveFile=%fw_archive%"
if "%~1"=="prepare" set "fw_sharing=-Xshare:auto"

set fw_jit="@%fw_lib%\jit.options"
set "fw_tuning="
for %%c in (check test replay new-plugin prepare -h --help -V --version) do if "%~1"=="%%c" set "fw_tuning=-XX:TieredStopAtLevel=1"
if not "%~1"=="profile" goto run
set "fw_jit="
set | findstr /b /i "JAVA_OPTS= JDK_JAVA_OPTIONS= JAVA_TOOL_OPTIONS= _JAVA_OPTIONS=" | findstr /r "Use.*GC Xm[nx]" >nul
if errorlevel 1 set "fw_tuning=-XX:+UseSerialGC -Xmn256m"

:run
"%fw_java%" "@%fw_lib%\jvm.options" %fw_jit% %fw_tuning% "%fw_sharing%" %JAVA_OPTS% "-Dformwork.installation=%fw_installation%" "-Dformwork-java=%fw_java%" "-Dformwork-archive=%fw_archive%" -cp "%fw_lib%\*" dev.formwork.launcher.Main %*
exit /b %ERRORLEVEL%

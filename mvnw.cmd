@echo off
rem Runs the Maven on the PATH when it is 3.8.7 or newer, and otherwise a pinned one, downloaded once.
rem It needs the curl, tar and certutil of Windows 10 or newer. It has not been run on Windows.
setlocal

rem Maven finds its home from its own path, which a quoted name on the PATH would hide.
for %%m in (mvn.cmd) do set "MAVEN=%%~$PATH:m"
set "FOUND=0"
for /f "tokens=3" %%v in ('mvn -B --version 2^>nul ^| findstr /c:"Apache Maven"') do (
  for /f "tokens=1-3 delims=.-" %%a in ("%%v") do set /a "FOUND=%%a * 1000000 + %%b * 1000 + %%c"
)
if %FOUND% geq 3008007 goto run

for /f "usebackq eol=# tokens=1,* delims==" %%k in ("%~dp0.mvn\wrapper\maven-wrapper.properties") do set "%%k=%%l"
if defined MVNW_REPOURL set "distributionUrl=%MVNW_REPOURL%/%repositoryPath%"
for %%f in ("%repositoryPath:/=\%") do set "ARCHIVE=%%~nxf"
set "NAME=%ARCHIVE:-bin.tar.gz=%"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
set "STORE=%MAVEN_USER_HOME%\wrapper\dists"
set "MAVEN=%STORE%\%NAME%\bin\mvn.cmd"
if exist "%MAVEN%" goto run

>&2 echo Downloading %distributionUrl%
set "SCRATCH=%STORE%\download.%RANDOM%"
mkdir "%SCRATCH%" || exit /b 1
curl -fsSL -o "%SCRATCH%\maven.tar.gz" "%distributionUrl%" || goto failed
certutil -hashfile "%SCRATCH%\maven.tar.gz" SHA512 | find /i "%distributionSha512Sum%" >nul
if errorlevel 1 (
  >&2 echo The download does not match the SHA-512 in maven-wrapper.properties.
  goto failed
)
rem Git's own tar would take the drive letter for the name of a host.
"%SystemRoot%\System32\tar.exe" -xzf "%SCRATCH%\maven.tar.gz" -C "%SCRATCH%" || goto failed
move "%SCRATCH%\%NAME%" "%STORE%\%NAME%" >nul || goto failed
rmdir /s /q "%SCRATCH%"

:run
call "%MAVEN%" %*
exit /b %ERRORLEVEL%

:failed
rmdir /s /q "%SCRATCH%"
exit /b 1

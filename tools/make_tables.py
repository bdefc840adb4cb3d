#!/usr/bin/env python3
"""Writes the two generated tables. Run it from the project's root after changing a list here.

It needs the Unicode character database (Debian: unicode-data).
"""

import hashlib
import struct
from pathlib import Path

UNICODE = Path("/usr/share/unicode")
NOTICE = "// Written by tools/make_tables.py. Do not edit.\n"

SERVICES = """
    ALG AppIDSvc Appinfo AppReadiness AppXSvc AudioEndpointBuilder Audiosrv BFE BITS
    BrokerInfrastructure bthserv camsvc CDPSvc CertPropSvc ClipSVC CoreMessagingRegistrar CryptSvc
    CscService DcomLaunch defragsvc Dhcp DiagTrack Dnscache DoSvc dot3svc DPS DsmSvc EapHost EFS
    EventLog EventSystem fdPHost FDResPub FontCache FrameServer gpsvc icssvc IKEEXT iphlpsvc KeyIso
    KtmRm LanmanServer LanmanWorkstation lfsvc lmhosts LSM MapsBroker MpsSvc MSDTC msiserver
    MSSQLSERVER NcbService Netlogon Netman netprofm NgcCtnrSvc NgcSvc NlaSvc nsi PcaSvc PeerDistSvc
    pla PlugPlay PolicyAgent Power ProfSvc RasMan RemoteAccess RemoteRegistry RpcEptMapper RpcSs
    SamSs SCardSvr Schedule SecurityHealthService Sense SessionEnv SharedAccess Spooler sppsvc
    SQLSERVERAGENT SSDPSRV sshd SstpSvc StateRepository stisvc SysMain SystemEventsBroker TapiSrv
    TermService Themes TimeBrokerSvc TokenBroker TrkWks TrustedInstaller UmRdpService upnphost
    UserManager UsoSvc vmms VSS W32Time WaaSMedicSvc WbioSrvc Wcmsvc WdiServiceHost WdiSystemHost
    WdNisSvc WebClient Wecsvc WerSvc WinDefend WinHttpAutoProxySvc Winmgmt WinRM WlanSvc wlidsvc
    WMPNetworkSvc WpnService wscsvc WSearch wuauserv WwanSvc
"""

CAPABILITIES = """
    activity appDiagnostics backgroundMediaPlayback bluetooth broadFileSystemAccess cellularData
    cellularDeviceControl cellularDeviceIdentity cellularMessaging chat chromeInstallFiles
    confirmAppClose cortanaSettings email graphicsCapture inputInjectionBrokered location
    lpacAppExperience lpacChromeInstallFiles lpacClipboard lpacCom lpacCryptoServices
    lpacEnterprisePolicyChangeNotifications lpacIdentityServices lpacIME lpacInstrumentation
    lpacMedia lpacPayments lpacPnPNotifications lpacPrinting lpacServicesManagement
    lpacSessionManagement lpacWebPlatform microphone packageContents packageManagement packageQuery
    phoneCall radios registryRead runFullTrust shellExperience userAccountInformation userDataSystem
    userDataTasks userNotificationListener webcam
"""


def derived_row(prefix: str, algorithm: str, name: str, domain: str) -> str:
    digest = hashlib.new(algorithm, name.upper().encode("utf-16-le")).digest()
    words = ", ".join(map(str, struct.unpack(f"<{len(digest) // 4}I", digest)))
    return f'{{sid::of({prefix}, {words}), "{domain}\\\\{name}"}},\n'


def derived_sids() -> str:
    services = [derived_row("5, 80", "sha1", name, "NT SERVICE") for name in SERVICES.split()]
    capabilities = [
        derived_row("15, 3, 1024", "sha256", name, "NAMED CAPABILITIES")
        for name in CAPABILITIES.split()
    ]
    return "".join(services + capabilities)


def rows_of(name: str) -> list[list[str]]:
    lines = (
        line.partition("#")[0].strip()
        for line in (UNICODE / name).read_text(encoding="utf-8").splitlines()
    )
    return [[field.strip() for field in line.split(";")] for line in lines if line]


def case_pairs() -> list[tuple[int, int]]:
    """Windows folds a pair if both are in Unicode 5.1, and the upper case maps back."""
    old: set[int] = set()
    for span, age in rows_of("DerivedAge.txt"):
        first, _, last = span.partition("..")
        if tuple(map(int, age.split("."))) <= (5, 1):
            old.update(range(int(first, 16), min(int(last or first, 16), 0xFFFF) + 1))
    rows = rows_of("UnicodeData.txt")
    upper, lower = (
        {int(row[0], 16): int(row[column], 16) for row in rows if row[column]}
        for column in (12, 13)
    )
    return [
        (small, big)
        for small, big in upper.items()
        if small in old and big in old and lower.get(big) == small
    ]


def case_ranges() -> str:
    ranges: list[list[int]] = []
    for small, big in case_pairs():
        if ranges:
            first, last, step, distance = ranges[-1]
            if big - small == distance and small - last in ((1, 2) if first == last else (step,)):
                ranges[-1] = [first, small, small - last, distance]
                continue
        ranges.append([small, small, 1, big - small])
    return "".join(
        f"{{0x{first:04X}, 0x{last:04X}, {step}, {distance}}},\n"
        for first, last, step, distance in ranges
    )


if __name__ == "__main__":
    Path("src/descriptor/names/derived_sids.inc").write_text(NOTICE + derived_sids())
    Path("src/descriptor/core/case_ranges.inc").write_text(NOTICE + case_ranges())

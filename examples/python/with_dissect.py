"""Reads the descriptors of an NTFS volume that dissect.ntfs has opened."""
from dissect.ntfs import NTFS

import secdesc

with open("volume.dd", "rb") as image:
    volume = NTFS(image)
    store = volume.mft.get("$Secure").open("$SDS")
    records = secdesc.read(store, format="sds")
    by_id = {record.origin.security_id: record.descriptor for record in records}
    token = secdesc.Token("S-1-5-21-1-2-3-1001")
    for name in ("open.txt", "private.txt"):
        security_id = volume.mft.get(name).attributes.STANDARD_INFORMATION.security_id
        verdict = by_id[security_id].check(token, want="FILE_WRITE_DATA", type="file")
        print(name, verdict.status)

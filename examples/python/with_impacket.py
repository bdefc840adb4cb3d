"""Passes a descriptor to impacket, and takes impacket's edit back."""
from impacket.ldap.ldaptypes import SR_SECURITY_DESCRIPTOR

import secdesc

ours = secdesc.parse("O:BAG:SYD:(A;;RPWP;;;AU)")
theirs = SR_SECURITY_DESCRIPTOR(data=bytes(ours))
print(theirs["OwnerSid"].formatCanonical())

theirs["Dacl"].aces[0]["Ace"]["Mask"]["Mask"] |= secdesc.Rights.WRITE_DAC
print(secdesc.to_sddl(theirs.getData()))

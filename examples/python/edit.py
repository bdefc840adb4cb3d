"""Builds a descriptor and edits it."""
import secdesc
from secdesc import Ace, AceFlags

inherited_by_all = AceFlags.OBJECT_INHERIT | AceFlags.CONTAINER_INHERIT
full_control = secdesc.generic_mapping("file").all
sd = secdesc.SecurityDescriptor(owner="BA", dacl=[Ace.allow("SY", full_control, inherited_by_all), "(A;;FA;;;WD)"])
edited = sd.remove("Everyone").add(Ace.deny("Guests", "WRITE_DAC")).replace(owner="SY")
print(sd)
print(edited)
print(len(edited.encode()), "bytes")

"""The descriptor of a new object, and propagation to one that exists."""
from __future__ import annotations

from collections.abc import Iterable
from uuid import UUID

from . import _native
from ._answer import Subject, descriptor_of
from ._descriptor import SecurityDescriptor
from ._errors import warn
from ._token import Token
from ._types import AceLike, SidLike


def inherit(parent: Subject | None, *, type: str | None = None, container: bool = False, token: Token | None = None,
            owner: SidLike | None = None, group: SidLike | None = None, default_dacl: Iterable[AceLike] | None = None,
            creator: Subject | None = None, creator_defaulted: bool = False, class_default: bool = False,
            classes: Iterable[UUID | str] = (), owner_from_parent: bool = False, group_from_parent: bool = False,
            auto_inherit_dacl: bool | None = None, auto_inherit_sacl: bool | None = None,
            mapping: tuple[int, int, int, int] | None = None) -> SecurityDescriptor:
    """The descriptor that Windows gives an object that is made in `parent`, as `secdesc inherit` computes it.

    `type` is the child's. "directory", "key" and "ad" imply `container`. `token` supplies the `owner`, `group` and
    `default_dacl` that you do not give. `creator` is what the creator asks for. With `creator_defaulted`, anything
    inherited wins over it. With `class_default`, it is ignored if ACEs for one of the child's `classes` are inherited.
    """
    if token is not None:
        owner = owner or token.owner or token.user
        group = group or token.primary_group
        default_dacl = token.default_dacl if default_dacl is None else default_dacl
    above = None if parent is None else descriptor_of(parent)
    child = _native.make_child(
        above, None, type or _child_type(above, container), container=container, owner=owner, group=group,
        default_dacl=default_dacl, creator=None if creator is None else descriptor_of(creator),
        creator_defaulted=creator_defaulted, class_default=class_default, classes=classes,
        owner_from_parent=owner_from_parent, group_from_parent=group_from_parent, auto_inherit_dacl=auto_inherit_dacl,
        auto_inherit_sacl=auto_inherit_sacl, mapping=mapping)
    if child.dacl.state == "absent":
        warn("nothing is inherited and no default DACL was given, so the result has no DACL", UserWarning)
    return child


def propagate(parent: Subject, existing: Subject, *, type: str | None = None, container: bool = False,
              reset: bool = False, classes: Iterable[UUID | str] = (), auto_inherit_dacl: bool | None = None,
              auto_inherit_sacl: bool | None = None,
              mapping: tuple[int, int, int, int] | None = None) -> SecurityDescriptor:
    """What `existing` becomes when the ACEs of `parent` are propagated to it.

    Its explicit ACEs stay, and a protected ACL is left alone, unless `reset` is set. See inherit() for the rest.
    """
    above, child = descriptor_of(parent), descriptor_of(existing)
    return _native.make_child(above, child, type or child.type or _child_type(above, container), container=container,
                              reset=reset, classes=classes, auto_inherit_dacl=auto_inherit_dacl,
                              auto_inherit_sacl=auto_inherit_sacl, mapping=mapping)


def _child_type(parent: SecurityDescriptor | None, is_container: bool) -> str | None:
    if parent is None:
        return None
    return "file" if parent.type == "directory" and not is_container else parent.type

"""The descriptor of a new object, and propagation to one that exists."""

from __future__ import annotations

from collections.abc import Iterable
from typing import cast
from uuid import UUID

from . import _native
from ._answer import Subject, descriptor_of
from ._descriptor import SecurityDescriptor
from ._errors import warn
from ._record import Record
from ._token import Token
from ._types import AceLike, SidLike


def inherit(
    parent: Subject | None,
    *,
    type: str | None = None,
    container: bool = False,
    token: Token | None = None,
    owner: SidLike | None = None,
    group: SidLike | None = None,
    default_dacl: Iterable[AceLike] | None = None,
    creator: Subject | None = None,
    creator_defaulted: bool = False,
    class_default: bool = False,
    classes: Iterable[UUID | str] = (),
    owner_from_parent: bool = False,
    group_from_parent: bool = False,
    auto_inherit_dacl: bool | None = None,
    auto_inherit_sacl: bool | None = None,
    mapping: tuple[int, int, int, int] | None = None,
) -> SecurityDescriptor:
    """The descriptor that Windows gives a new object in `parent`, as `secdesc inherit` computes it.

    `type` is the child's. "directory", "key" and "ad" imply `container`. `token` supplies the
    creator's integrity level, and the `owner`, `group` and `default_dacl` that you do not give.
    `creator` is what the creator asks for. With `creator_defaulted`, it is ignored if anything is
    inherited. With `class_default`, it is ignored if ACEs for one of the child's `classes` are
    inherited. It raises Error if `parent` has problems or is a fragment.
    """
    classes = _listed(classes)
    if token is not None:
        owner = owner or token.owner or token.user
        group = group or token.primary_group
        default_dacl = token.default_dacl if default_dacl is None else default_dacl
    above = None if parent is None else _descriptor(parent)
    child = _native.make_child(
        above,
        None,
        type or _child_type(above, container),
        container=container,
        owner=owner,
        group=group,
        default_dacl=default_dacl,
        creator=None if creator is None else _descriptor(creator),
        creator_defaulted=creator_defaulted,
        class_default=class_default,
        classes=classes,
        owner_from_parent=owner_from_parent,
        group_from_parent=group_from_parent,
        auto_inherit_dacl=auto_inherit_dacl,
        auto_inherit_sacl=auto_inherit_sacl,
        mapping=mapping,
        integrity=None if token is None else token.integrity,
    )
    if above is not None and not classes:
        _warn_if_class_matters(above)
    if child.dacl.state == "absent":
        warn(
            "nothing is inherited and no default DACL was given, so the result has no DACL",
            UserWarning,
        )
    return child


def propagate(
    parent: Subject,
    existing: Subject,
    *,
    type: str | None = None,
    container: bool = False,
    reset: bool = False,
    classes: Iterable[UUID | str] = (),
    auto_inherit_dacl: bool | None = None,
    auto_inherit_sacl: bool | None = None,
    mapping: tuple[int, int, int, int] | None = None,
) -> SecurityDescriptor:
    """What `existing` becomes when the ACEs of `parent` are propagated to it.

    Its explicit ACEs stay, and a protected ACL is left alone, unless `reset` is set. `classes`
    defaults to the class that the evidence gives for `existing`. See inherit() for the rest.
    """
    above, child = _descriptor(parent), _descriptor(existing)
    known_class = Record(child).object_class
    classes = _listed(classes) or ([known_class] if known_class else [])
    type = type or child.type or _child_type(above, container)
    propagated = _native.make_child(
        above,
        child,
        type,
        container=container,
        reset=reset,
        classes=classes,
        auto_inherit_dacl=auto_inherit_dacl,
        auto_inherit_sacl=auto_inherit_sacl,
        mapping=mapping,
    )
    if not classes:
        _warn_if_class_matters(above)
    return propagated


def _descriptor(subject: Subject) -> SecurityDescriptor:
    """The extension makes every descriptor as this subclass of its own."""
    return cast(SecurityDescriptor, descriptor_of(subject))


def _listed(classes: Iterable[UUID | str]) -> list[UUID | str]:
    if isinstance(classes, str):
        raise TypeError("expected a list, not str")
    return list(classes)


def _warn_if_class_matters(parent: SecurityDescriptor) -> None:
    if any(ace.inherited_object_type for acl in (parent.dacl, parent.sacl) for ace in acl):
        warn(
            "the child's class is not known, so the parent's ACEs for one class were taken not "
            "to apply to it",
            UserWarning,
        )


def _child_type(parent: SecurityDescriptor | None, is_container: bool) -> str | None:
    if parent is None:
        return None
    return "file" if parent.type == "directory" and not is_container else parent.type

"""The editor's routes. They serve its own pages, and are no API for other programs.

Every address starts with this run's token, so a page or a script must name another by a relative address:
`editor/api.js` and `fonts.css` from a page, and `./api.js` or `../shared.js` from a script.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.routing import Mount

from calcreport.server.editor import comparing, drafts, forms, home, reviewing, saving, starting, typesetting
from calcreport.server.editor.folder import CalcFolder
from calcreport.server.guard import Guard
from calcreport.server.routes import STATIC, file_route, fonts_route, json_route, page_headers, static_routes
from calcreport.spec.limits import MAX_YAML_BYTES

# Room for the largest spec, once it is escaped as JSON.
MAX_REQUEST_BYTES = 2 * MAX_YAML_BYTES

# Each is a POST to api/NAME. It is given the folder and the request's JSON, and returns JSON or a Response.
API: dict[str, Callable[[CalcFolder, dict[str, Any]], object]] = {
    "open": saving.open_spec,
    "edit": drafts.edit,
    "part": drafts.part,
    "work": drafts.work,
    "save": saving.save_spec,
    "register": home.register,
    "methods": starting.methods,
    "new": starting.new_spec,
    "review": reviewing.review,
    "comment": reviewing.comment,
    "sign": reviewing.sign_off,
    "withdraw": reviewing.withdraw_sign_off,
    "changes": comparing.changes_since,
    "file": comparing.file,
    "form": forms.method_form,
    "lists": forms.lists,
    "units": forms.units,
    "basis": forms.basis,
    "table": forms.table_outline,
    "typeset": typesetting.typeset_formulas,
}


def make_editor(port: int, token: str, ticket: str, folder: CalcFolder) -> Starlette:
    routes = [
        file_route("/", STATIC / "editor" / "home.html"),
        file_route("/edit", STATIC / "editor" / "edit.html"),
        *static_routes(),
        *static_routes("editor"),
        fonts_route(),
        *(json_route(f"/api/{name}", partial(answer, folder)) for name, answer in API.items()),
    ]
    guard = Middleware(
        Guard, port=port, headers=page_headers(), token=token, ticket=ticket, most_bytes=MAX_REQUEST_BYTES
    )
    return Starlette(routes=[Mount(f"/{token}", routes=routes)], middleware=[guard])

# It is imported when it is first used, so that the command line starts without FastAPI.
from .http.app import create_app

__all__ = ["create_app"]

"""Reading a PDF back."""

import re
import shutil
import subprocess

import pytest


def page_count(path):
    return len(re.findall(rb"/Type /Page\b", path.read_bytes()))


def page_texts(path):
    if not shutil.which("pdftotext"):
        pytest.skip("needs pdftotext")
    done = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True)
    return [" ".join(page.split()) for page in done.stdout.decode().split("\f")[:-1]]

#!/bin/sh
# The Python package: its linters, and its tests on a wheel that is built from a
# git URL and installed outside the checkout.

# Debian's packages serve its own interpreter, which need not be first on the path.
python=${PYTHON:-/usr/bin/python3}
package=$PWD/libs/dfvs/python
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git init -q "$work/repository"
git ls-files -z --cached --others --exclude-standard LICENSE_1_0.txt boost "$package" |
    xargs -0 cp --parents -t "$work/repository"
git -C "$work/repository" add .
git -C "$work/repository" -c user.name=test -c user.email=test@localhost commit -qm test

cd "$package" || exit
"$python" -m black --quiet --check --diff .
"$python" -m flake8 dfvs tests bench setup.py
"$python" -m mypy --cache-dir "$work/mypy" dfvs tests bench setup.py

cd "$work" || exit
echo "a wheel from a git URL"
CFLAGS="-Wall -Wextra -Werror" "$python" -m pip wheel --quiet --no-index --no-build-isolation \
    --no-cache-dir "git+file://$work/repository#subdirectory=libs/dfvs/python"
"$python" -m pip install --quiet --no-index --root-user-action=ignore --target site dfvs-*.whl
ls site/dfvs/py.typed site/dfvs/_core.pyi
# A search that cannot be stopped must fail, not hang.
PYTHONPATH=$work/site timeout 300 "$python" -B -m pytest -q -p no:cacheprovider "$package/tests"

# The preprocessor shows that no file is missing, and spares a second compilation.
echo "an sdist"
"$python" -m build --sdist --no-isolation --outdir . repository/libs/dfvs/python >log
rm -rf repository
tar -xzf dfvs-*.tar.gz
CFLAGS=-E LDSHARED=true CXX=true "$python" -m pip wheel --quiet --no-index --no-build-isolation \
    --no-cache-dir --wheel-dir unlinked ./dfvs-*/

"""The parts of the packaged program. `build_scripts.package` puts them together."""

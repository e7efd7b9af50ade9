"""The methods: finding one by its name or path, in the live library or a released one."""

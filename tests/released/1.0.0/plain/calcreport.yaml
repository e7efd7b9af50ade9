title: Calcs with no conventions of their own

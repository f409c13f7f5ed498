display-name-derived: [rfc.user.display-name]

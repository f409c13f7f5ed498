- name: custom
  title: Your own scenarios (--features)
- name: openapi
  title: Your own OpenAPI description (--openapi)
  sources:
    description: {title: Your OpenAPI description}

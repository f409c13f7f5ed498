---
version: 1
interactions:
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.addressing.users-is-case-sensitive
    url: http://localhost/scim/v2/organizations/octo-org/users?count=1
    method: GET
  response:
    body: |
      {"detail":"there is no endpoint \"/users\"; endpoint names are case-sensitive","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no endpoint \"/users\"; endpoint names are case-sensitive","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtgsjnq-ada@example.com"}],"externalId":"sp5mcwxtgsjnq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtgsjnq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.headers.accept-github
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtgsjnq-ada@example.com"}],"externalId":"sp5mcwxtgsjnq-ada-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:13.000Z","lastModified":"2026-01-01T00:00:13.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtgsjnq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.headers.accept-github
    url: http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtgsjnq-ada@example.com"}],"externalId":"sp5mcwxtgsjnq-ada-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:13.000Z","lastModified":"2026-01-01T00:00:13.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtgsjnq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"27895bdd8f2e47e9"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx756urs-ada@example.com"}],"externalId":"sp5mcwx756urs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx756urs-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.headers.accept-github-v3
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx756urs-ada@example.com"}],"externalId":"sp5mcwx756urs-ada-ext","id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:15.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx756urs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.headers.accept-github-v3
    url: http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx756urs-ada@example.com"}],"externalId":"sp5mcwx756urs-ada-ext","id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:15.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx756urs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ed6d65d775327871"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxkzvocu-ada@example.com"}],"externalId":"sp5mcwxkzvocu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkzvocu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.headers.accept-scim
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxkzvocu-ada@example.com"}],"externalId":"sp5mcwxkzvocu-ada-ext","id":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","meta":{"created":"2026-01-01T00:00:11.000Z","lastModified":"2026-01-01T00:00:11.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkzvocu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.headers.accept-scim
    url: http://localhost/scim/v2/organizations/octo-org/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxkzvocu-ada@example.com"}],"externalId":"sp5mcwxkzvocu-ada-ext","id":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","meta":{"created":"2026-01-01T00:00:11.000Z","lastModified":"2026-01-01T00:00:11.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkzvocu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"699f2252e13af00f"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s

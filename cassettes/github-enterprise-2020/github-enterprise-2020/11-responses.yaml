---
version: 1
interactions:
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxhrc7ns-ada-mail@example.com"}],"externalId":"sp5mcwxhrc7ns-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhrc7ns-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.response.created-body
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxhrc7ns-ada-mail@example.com"}],"externalId":"sp5mcwxhrc7ns-ada-ext","groups":[],"id":"8ba13f3a-00a9-4831-b666-1da307a97174","meta":{"created":"2026-01-01T00:02:06.000Z","lastModified":"2026-01-01T00:02:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8ba13f3a-00a9-4831-b666-1da307a97174","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhrc7ns-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/8ba13f3a-00a9-4831-b666-1da307a97174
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
      - github-enterprise-2020.response.documented-route
    url: http://localhost/scim/v2/enterprises/octo-corp/USERS?count=1
    method: GET
  response:
    body: |
      {"detail":"there is no endpoint \"/USERS\"; endpoint names are case-sensitive","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no endpoint \"/USERS\"; endpoint names are case-sensitive","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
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
      - github-enterprise-2020.response.documented-status
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=2
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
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
      - github-enterprise-2020.response.error-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-7f5c90b1943a
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-7f5c90b1943a\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-7f5c90b1943a\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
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
      - github-enterprise-2020.response.error-status
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-c726a3c6e1db
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-c726a3c6e1db\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-c726a3c6e1db\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxoygxp5-ada-mail@example.com"}],"externalId":"sp5mcwxoygxp5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoygxp5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.response.group-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxoygxp5-ada-mail@example.com"}],"externalId":"sp5mcwxoygxp5-ada-ext","groups":[],"id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","meta":{"created":"2026-01-01T00:02:02.000Z","lastModified":"2026-01-01T00:02:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/26c61ece-3b4f-4d48-a09d-2b2f841adaa8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoygxp5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/26c61ece-3b4f-4d48-a09d-2b2f841adaa8
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"octo-org","members":[{"value":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.response.group-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"ebdd3786-d1ca-431c-a224-b816b2773b6f","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/26c61ece-3b4f-4d48-a09d-2b2f841adaa8","display":"sp5mcwxoygxp5-ada@example.com","value":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8"}],"meta":{"created":"2026-01-01T00:02:03.000Z","lastModified":"2026-01-01T00:02:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/ebdd3786-d1ca-431c-a224-b816b2773b6f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/ebdd3786-d1ca-431c-a224-b816b2773b6f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxk7o9zu-ada-mail@example.com"}],"externalId":"sp5mcwxk7o9zu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk7o9zu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.response.id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxk7o9zu-ada-mail@example.com"}],"externalId":"sp5mcwxk7o9zu-ada-ext","groups":[],"id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:02:12.000Z","lastModified":"2026-01-01T00:02:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk7o9zu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx97e6u3-ada-mail@example.com"}],"externalId":"sp5mcwx97e6u3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx97e6u3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.response.items-per-page
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx97e6u3-ada-mail@example.com"}],"externalId":"sp5mcwx97e6u3-ada-ext","groups":[],"id":"a56770ae-ef85-4336-b778-6ed55d6eee25","meta":{"created":"2026-01-01T00:02:00.000Z","lastModified":"2026-01-01T00:02:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a56770ae-ef85-4336-b778-6ed55d6eee25","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx97e6u3-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/a56770ae-ef85-4336-b778-6ed55d6eee25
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
      - github-enterprise-2020.response.items-per-page
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx97e6u3-ada-mail@example.com"}],"externalId":"sp5mcwx97e6u3-ada-ext","groups":[],"id":"a56770ae-ef85-4336-b778-6ed55d6eee25","meta":{"created":"2026-01-01T00:02:00.000Z","lastModified":"2026-01-01T00:02:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a56770ae-ef85-4336-b778-6ed55d6eee25","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx97e6u3-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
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
      - github-enterprise-2020.response.json-body
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-6ffacf37c6db
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-6ffacf37c6db\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-6ffacf37c6db\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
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
      - github-enterprise-2020.response.list-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxdarqto-ada-mail@example.com"}],"externalId":"sp5mcwxdarqto-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdarqto-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.response.media-type
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxdarqto-ada-mail@example.com"}],"externalId":"sp5mcwxdarqto-ada-ext","groups":[],"id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","meta":{"created":"2026-01-01T00:02:08.000Z","lastModified":"2026-01-01T00:02:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2b2b1ca1-9697-428e-a901-93ae8bf5510f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdarqto-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2b2b1ca1-9697-428e-a901-93ae8bf5510f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxjv6t6l-ada-mail@example.com"}],"externalId":"sp5mcwxjv6t6l-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjv6t6l-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.response.member-ref-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxjv6t6l-ada-mail@example.com"}],"externalId":"sp5mcwxjv6t6l-ada-ext","groups":[],"id":"eb778361-c90e-4d7c-837c-b0826aca937f","meta":{"created":"2026-01-01T00:02:32.000Z","lastModified":"2026-01-01T00:02:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb778361-c90e-4d7c-837c-b0826aca937f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjv6t6l-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/eb778361-c90e-4d7c-837c-b0826aca937f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"octo-org","members":[{"value":"eb778361-c90e-4d7c-837c-b0826aca937f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.response.member-ref-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"196e4e66-454e-4499-9d0a-b60c207e5579","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb778361-c90e-4d7c-837c-b0826aca937f","display":"sp5mcwxjv6t6l-ada@example.com","value":"eb778361-c90e-4d7c-837c-b0826aca937f"}],"meta":{"created":"2026-01-01T00:02:33.000Z","lastModified":"2026-01-01T00:02:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/196e4e66-454e-4499-9d0a-b60c207e5579","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/196e4e66-454e-4499-9d0a-b60c207e5579
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxgs4uf8-ada-mail@example.com"}],"externalId":"sp5mcwxgs4uf8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgs4uf8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.response.meta
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxgs4uf8-ada-mail@example.com"}],"externalId":"sp5mcwxgs4uf8-ada-ext","groups":[],"id":"a9faec0b-2d7d-45e6-83d3-2d186183f44b","meta":{"created":"2026-01-01T00:02:38.000Z","lastModified":"2026-01-01T00:02:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgs4uf8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b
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
      - github-enterprise-2020.response.no-server-error
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-8b7e195e0836
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-8b7e195e0836\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-8b7e195e0836\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1f28n9-ada-mail@example.com"}],"externalId":"sp5mcwx1f28n9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1f28n9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.response.page-size
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1f28n9-ada-mail@example.com"}],"externalId":"sp5mcwx1f28n9-ada-ext","groups":[],"id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","meta":{"created":"2026-01-01T00:01:56.000Z","lastModified":"2026-01-01T00:01:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1f28n9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1f28n9-ben-mail@example.com"}],"externalId":"sp5mcwx1f28n9-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1f28n9-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.response.page-size
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1f28n9-ben-mail@example.com"}],"externalId":"sp5mcwx1f28n9-ben-ext","groups":[],"id":"a4926552-1bab-4478-9dc6-c5ba95e78719","meta":{"created":"2026-01-01T00:01:57.000Z","lastModified":"2026-01-01T00:01:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a4926552-1bab-4478-9dc6-c5ba95e78719","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1f28n9-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/a4926552-1bab-4478-9dc6-c5ba95e78719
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
      - github-enterprise-2020.response.page-size
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1f28n9-ada-mail@example.com"}],"externalId":"sp5mcwx1f28n9-ada-ext","groups":[],"id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","meta":{"created":"2026-01-01T00:01:56.000Z","lastModified":"2026-01-01T00:01:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1f28n9-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxzolgrd-ada-mail@example.com"}],"externalId":"sp5mcwxzolgrd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzolgrd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.response.schemas-attribute
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxzolgrd-ada-mail@example.com"}],"externalId":"sp5mcwxzolgrd-ada-ext","groups":[],"id":"6dd6a562-ae9e-4505-b8ff-83c74b264321","meta":{"created":"2026-01-01T00:02:36.000Z","lastModified":"2026-01-01T00:02:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzolgrd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx677ude-ada-mail@example.com"}],"externalId":"sp5mcwx677ude-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx677ude-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.response.user-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx677ude-ada-mail@example.com"}],"externalId":"sp5mcwx677ude-ada-ext","groups":[],"id":"06202fac-2086-439d-a974-ec96eb2b2aab","meta":{"created":"2026-01-01T00:02:10.000Z","lastModified":"2026-01-01T00:02:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/06202fac-2086-439d-a974-ec96eb2b2aab","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx677ude-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/06202fac-2086-439d-a974-ec96eb2b2aab
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s

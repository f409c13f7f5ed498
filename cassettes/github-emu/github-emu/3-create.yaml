---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxsp2bq1","emails":[{"primary":true,"type":"work","value":"sp5mcwxsp2bq1-ada-mail@example.com"}],"externalId":"sp5mcwxsp2bq1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsp2bq1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.create
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxsp2bq1","emails":[{"primary":true,"type":"work","value":"sp5mcwxsp2bq1-ada-mail@example.com"}],"externalId":"sp5mcwxsp2bq1-ada-ext","id":"b185a82f-c1fb-4bb9-8d3c-f9b29d439529","meta":{"created":"2026-01-01T00:04:41.000Z","lastModified":"2026-01-01T00:04:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b185a82f-c1fb-4bb9-8d3c-f9b29d439529","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsp2bq1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/b185a82f-c1fb-4bb9-8d3c-f9b29d439529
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
      - github-emu.users.create
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/b185a82f-c1fb-4bb9-8d3c-f9b29d439529
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxsp2bq1","emails":[{"primary":true,"type":"work","value":"sp5mcwxsp2bq1-ada-mail@example.com"}],"externalId":"sp5mcwxsp2bq1-ada-ext","id":"b185a82f-c1fb-4bb9-8d3c-f9b29d439529","meta":{"created":"2026-01-01T00:04:41.000Z","lastModified":"2026-01-01T00:04:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b185a82f-c1fb-4bb9-8d3c-f9b29d439529","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsp2bq1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxoen5kc","emails":[{"primary":true,"type":"work","value":"sp5mcwxoen5kc-ada-mail@example.com"}],"externalId":"sp5mcwxoen5kc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoen5kc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxoen5kc","emails":[{"primary":true,"type":"work","value":"sp5mcwxoen5kc-ada-mail@example.com"}],"externalId":"sp5mcwxoen5kc-ada-ext","id":"06202fac-2086-439d-a974-ec96eb2b2aab","meta":{"created":"2026-01-01T00:02:04.000Z","lastModified":"2026-01-01T00:02:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/06202fac-2086-439d-a974-ec96eb2b2aab","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoen5kc-ada@example.com"}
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
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxoen5kc","emails":[{"primary":true,"type":"work","value":"sp5mcwxoen5kc-ada-mail@example.com"}],"externalId":"sp5mcwxoen5kc-ada-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoen5kc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwxoen5kc-ada_octo\", which another user has","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwxoen5kc-ada_octo\", which another user has","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Conflict
    code: 409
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
      - github-emu.users.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=userName%20eq%20%22sp5mcwxoen5kc-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxoen5kc","emails":[{"primary":true,"type":"work","value":"sp5mcwxoen5kc-ada-mail@example.com"}],"externalId":"sp5mcwxoen5kc-ada-ext","id":"06202fac-2086-439d-a974-ec96eb2b2aab","meta":{"created":"2026-01-01T00:02:04.000Z","lastModified":"2026-01-01T00:02:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/06202fac-2086-439d-a974-ec96eb2b2aab","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoen5kc-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/06202fac-2086-439d-a974-ec96eb2b2aab
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxoen5kc","emails":[{"primary":true,"type":"work","value":"sp5mcwxoen5kc-ada-mail@example.com"}],"externalId":"sp5mcwxoen5kc-ada-ext","id":"06202fac-2086-439d-a974-ec96eb2b2aab","meta":{"created":"2026-01-01T00:02:04.000Z","lastModified":"2026-01-01T00:02:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/06202fac-2086-439d-a974-ec96eb2b2aab","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoen5kc-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwx50swaj-ada-mail@example.com"}],"externalId":"sp5mcwx50swaj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx50swaj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.keeps-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwx50swaj-ada-mail@example.com"}],"externalId":"sp5mcwx50swaj-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:43.000Z","lastModified":"2026-01-01T00:03:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx50swaj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d16069ad-0048-4081-807c-299e8f47ab71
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
      - github-emu.users.keeps-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d16069ad-0048-4081-807c-299e8f47ab71
    method: GET
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwx50swaj-ada-mail@example.com"}],"externalId":"sp5mcwx50swaj-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:43.000Z","lastModified":"2026-01-01T00:03:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx50swaj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx369n64","emails":[{"primary":true,"type":"work","value":"sp5mcwx369n64-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwx369n64-2@example.com"}],"externalId":"sp5mcwx369n64-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx369n64-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.keeps-emails
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx369n64","emails":[{"primary":true,"type":"work","value":"sp5mcwx369n64-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwx369n64-2@example.com"}],"externalId":"sp5mcwx369n64-ada-ext","id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","meta":{"created":"2026-01-01T00:03:41.000Z","lastModified":"2026-01-01T00:03:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx369n64-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e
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
      - github-emu.users.keeps-emails
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx369n64","emails":[{"primary":true,"type":"work","value":"sp5mcwx369n64-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwx369n64-2@example.com"}],"externalId":"sp5mcwx369n64-ada-ext","id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","meta":{"created":"2026-01-01T00:03:41.000Z","lastModified":"2026-01-01T00:03:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx369n64-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxm73bjm","emails":[{"primary":true,"type":"work","value":"sp5mcwxm73bjm-ada-mail@example.com"}],"externalId":"sp5mcwxm73bjm-ada-ext","name":{"familyName":"Quill","formatted":"Dr
      Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm73bjm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.keeps-formatted-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm73bjm","emails":[{"primary":true,"type":"work","value":"sp5mcwxm73bjm-ada-mail@example.com"}],"externalId":"sp5mcwxm73bjm-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:45.000Z","lastModified":"2026-01-01T00:03:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm73bjm-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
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
      - github-emu.users.keeps-formatted-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm73bjm","emails":[{"primary":true,"type":"work","value":"sp5mcwxm73bjm-ada-mail@example.com"}],"externalId":"sp5mcwxm73bjm-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:45.000Z","lastModified":"2026-01-01T00:03:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm73bjm-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxf48bqm","emails":[{"primary":true,"type":"work","value":"sp5mcwxf48bqm-ada-mail@example.com"}],"externalId":"sp5mcwxf48bqm-ada-ext","name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf48bqm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.keeps-middle-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxf48bqm","emails":[{"primary":true,"type":"work","value":"sp5mcwxf48bqm-ada-mail@example.com"}],"externalId":"sp5mcwxf48bqm-ada-ext","id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","meta":{"created":"2026-01-01T00:03:47.000Z","lastModified":"2026-01-01T00:03:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf48bqm-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee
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
      - github-emu.users.keeps-middle-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxf48bqm","emails":[{"primary":true,"type":"work","value":"sp5mcwxf48bqm-ada-mail@example.com"}],"externalId":"sp5mcwxf48bqm-ada-ext","id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","meta":{"created":"2026-01-01T00:03:47.000Z","lastModified":"2026-01-01T00:03:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf48bqm-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx9v1jyd","emails":[{"primary":true,"type":"work","value":"sp5mcwx9v1jyd-ada-mail@example.com"}],"externalId":"sp5mcwx9v1jyd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9v1jyd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.keeps-roles
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx9v1jyd","emails":[{"primary":true,"type":"work","value":"sp5mcwx9v1jyd-ada-mail@example.com"}],"externalId":"sp5mcwx9v1jyd-ada-ext","id":"ebdd3786-d1ca-431c-a224-b816b2773b6f","meta":{"created":"2026-01-01T00:01:56.000Z","lastModified":"2026-01-01T00:01:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ebdd3786-d1ca-431c-a224-b816b2773b6f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9v1jyd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/ebdd3786-d1ca-431c-a224-b816b2773b6f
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
      - github-emu.users.keeps-roles
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/ebdd3786-d1ca-431c-a224-b816b2773b6f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx9v1jyd","emails":[{"primary":true,"type":"work","value":"sp5mcwx9v1jyd-ada-mail@example.com"}],"externalId":"sp5mcwx9v1jyd-ada-ext","id":"ebdd3786-d1ca-431c-a224-b816b2773b6f","meta":{"created":"2026-01-01T00:01:56.000Z","lastModified":"2026-01-01T00:01:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ebdd3786-d1ca-431c-a224-b816b2773b6f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9v1jyd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxfof5ic","emails":"sp5mcwxfof5ic@example.com","externalId":"sp5mcwxfof5ic-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfof5ic-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.malformed-emails
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"emails must be an array","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"emails must be an array","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-emu.users.malformed-emails
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=userName%20eq%20%22sp5mcwxfof5ic-ada%40example.com%22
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
    body: '{"userName": "sp5mcwxqqsv30-ada@example.com",'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.malformed-json
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"the body is not JSON: unexpected EOF","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the body is not JSON: unexpected EOF","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwpw9vw","emails":[{"primary":true,"type":"work","value":"sp5mcwxwpw9vw-ada-mail@example.com"}],"externalId":"sp5mcwxwpw9vw-ada-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwpw9vw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.optional-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwpw9vw","emails":[{"primary":true,"type":"work","value":"sp5mcwxwpw9vw-ada-mail@example.com"}],"externalId":"sp5mcwxwpw9vw-ada-ext","id":"c3877b22-50d8-4c25-acc3-4efe990d1bdc","meta":{"created":"2026-01-01T00:04:50.000Z","lastModified":"2026-01-01T00:04:50.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc","resourceType":"User"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwpw9vw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc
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
      - github-emu.users.optional-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwpw9vw","emails":[{"primary":true,"type":"work","value":"sp5mcwxwpw9vw-ada-mail@example.com"}],"externalId":"sp5mcwxwpw9vw-ada-ext","id":"c3877b22-50d8-4c25-acc3-4efe990d1bdc","meta":{"created":"2026-01-01T00:04:50.000Z","lastModified":"2026-01-01T00:04:50.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc","resourceType":"User"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwpw9vw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"Ada sp5mcwx8ea7rj","emails":[{"primary":true,"type":"work","value":"sp5mcwx8ea7rj-ada-mail@example.com"}],"externalId":"sp5mcwx8ea7rj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8ea7rj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.requires-active
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"active is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"active is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx071nhx-ada-mail@example.com"}],"externalId":"sp5mcwx071nhx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx071nhx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"displayName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"displayName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx87b0va","emails":[{"type":"work","value":"sp5mcwx87b0va-ada-mail@example.com"}],"externalId":"sp5mcwx87b0va-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx87b0va-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.requires-email-primary
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"each of emails needs value, type and primary","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"each of emails needs value, type and primary","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx73aucb","emails":[{"primary":true,"value":"sp5mcwx73aucb-ada-mail@example.com"}],"externalId":"sp5mcwx73aucb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx73aucb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.requires-email-type
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"each of emails needs value, type and primary","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"each of emails needs value, type and primary","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxfsgq3k","emails":[{"primary":true,"type":"work"}],"externalId":"sp5mcwxfsgq3k-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfsgq3k-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.requires-email-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"value is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"value is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxj0nq9r","externalId":"sp5mcwxj0nq9r-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj0nq9r-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.requires-emails
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"emails is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"emails is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxcbipc9","emails":[{"primary":true,"type":"work","value":"sp5mcwxcbipc9-ada-mail@example.com"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcbipc9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.requires-external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"externalId is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"externalId is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx62cumx","emails":[{"primary":true,"type":"work","value":"sp5mcwx62cumx-ada-mail@example.com"}],"externalId":"sp5mcwx62cumx-ada-ext","name":{"givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx62cumx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.requires-family-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"familyName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"familyName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxqo6pv8","emails":[{"primary":true,"type":"work","value":"sp5mcwxqo6pv8-ada-mail@example.com"}],"externalId":"sp5mcwxqo6pv8-ada-ext","name":{"familyName":"Quill"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqo6pv8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.requires-given-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"givenName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"givenName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxmo4eec","emails":[{"primary":true,"type":"work","value":"sp5mcwxmo4eec-ada-mail@example.com"}],"externalId":"sp5mcwxmo4eec-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"userName":"sp5mcwxmo4eec-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"schemas must be an array that holds \"urn:ietf:params:scim:schemas:core:2.0:User\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"schemas must be an array that holds \"urn:ietf:params:scim:schemas:core:2.0:User\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxj7gh0m","emails":[{"primary":true,"type":"work","value":"sp5mcwxj7gh0m-ada-mail@example.com"}],"externalId":"sp5mcwxj7gh0m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.requires-username
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"userName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s

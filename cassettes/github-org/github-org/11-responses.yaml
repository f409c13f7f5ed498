---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx6z85vx","emails":[{"primary":true,"type":"work","value":"sp5mcwx6z85vx-ada-mail@example.com"}],"externalId":"sp5mcwx6z85vx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6z85vx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.response.created-body
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx6z85vx","emails":[{"primary":true,"type":"work","value":"sp5mcwx6z85vx-ada-mail@example.com"}],"externalId":"sp5mcwx6z85vx-ada-ext","id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","meta":{"created":"2026-01-01T00:02:01.000Z","lastModified":"2026-01-01T00:02:01.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2b2b1ca1-9697-428e-a901-93ae8bf5510f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6z85vx-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/2b2b1ca1-9697-428e-a901-93ae8bf5510f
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
      - github-org.response.documented-parameters
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=1&startIndex=first
    method: GET
  response:
    body: |
      {"detail":"startIndex must be an integer","documentation_url":"https://docs.github.com/rest/scim/scim","message":"startIndex must be an integer","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-org.response.documented-route
    url: http://localhost/scim/v2/organizations/octo-org/USERS?count=1
    method: GET
  response:
    body: |
      {"detail":"there is no endpoint \"/USERS\"; endpoint names are case-sensitive","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no endpoint \"/USERS\"; endpoint names are case-sensitive","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.response.documented-status
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-481266627b7f
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-481266627b7f\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-481266627b7f\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.response.error-schema
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-11d4d00f2d63
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-11d4d00f2d63\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-11d4d00f2d63\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.response.error-status
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-a9cb77f5fa60
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-a9cb77f5fa60\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-a9cb77f5fa60\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxvfjrzy","emails":[{"primary":true,"type":"work","value":"sp5mcwxvfjrzy-ada-mail@example.com"}],"externalId":"sp5mcwxvfjrzy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvfjrzy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.response.id
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxvfjrzy","emails":[{"primary":true,"type":"work","value":"sp5mcwxvfjrzy-ada-mail@example.com"}],"externalId":"sp5mcwxvfjrzy-ada-ext","id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:02:07.000Z","lastModified":"2026-01-01T00:02:07.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvfjrzy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/436db688-8e69-4795-beb4-d86dbcc91718
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxshz62r","emails":[{"primary":true,"type":"work","value":"sp5mcwxshz62r-ada-mail@example.com"}],"externalId":"sp5mcwxshz62r-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxshz62r-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.response.items-per-page
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxshz62r","emails":[{"primary":true,"type":"work","value":"sp5mcwxshz62r-ada-mail@example.com"}],"externalId":"sp5mcwxshz62r-ada-ext","id":"8ba13f3a-00a9-4831-b666-1da307a97174","meta":{"created":"2026-01-01T00:01:59.000Z","lastModified":"2026-01-01T00:01:59.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8ba13f3a-00a9-4831-b666-1da307a97174","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxshz62r-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/8ba13f3a-00a9-4831-b666-1da307a97174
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
      - github-org.response.items-per-page
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxshz62r","emails":[{"primary":true,"type":"work","value":"sp5mcwxshz62r-ada-mail@example.com"}],"externalId":"sp5mcwxshz62r-ada-ext","id":"8ba13f3a-00a9-4831-b666-1da307a97174","meta":{"created":"2026-01-01T00:01:59.000Z","lastModified":"2026-01-01T00:01:59.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8ba13f3a-00a9-4831-b666-1da307a97174","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxshz62r-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"01f8cd949fe27869"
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
      - github-org.response.json-body
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-f8f4767bd734
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-f8f4767bd734\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-f8f4767bd734\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.response.list-schema
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"33674c519b067c11"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxlbnymz","emails":[{"primary":true,"type":"work","value":"sp5mcwxlbnymz-ada-mail@example.com"}],"externalId":"sp5mcwxlbnymz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlbnymz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.response.media-type
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlbnymz","emails":[{"primary":true,"type":"work","value":"sp5mcwxlbnymz-ada-mail@example.com"}],"externalId":"sp5mcwxlbnymz-ada-ext","id":"06202fac-2086-439d-a974-ec96eb2b2aab","meta":{"created":"2026-01-01T00:02:03.000Z","lastModified":"2026-01-01T00:02:03.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/06202fac-2086-439d-a974-ec96eb2b2aab","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlbnymz-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/06202fac-2086-439d-a974-ec96eb2b2aab
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx1r5fp5","emails":[{"primary":true,"type":"work","value":"sp5mcwx1r5fp5-ada-mail@example.com"}],"externalId":"sp5mcwx1r5fp5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1r5fp5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.response.meta
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1r5fp5","emails":[{"primary":true,"type":"work","value":"sp5mcwx1r5fp5-ada-mail@example.com"}],"externalId":"sp5mcwx1r5fp5-ada-ext","id":"eb778361-c90e-4d7c-837c-b0826aca937f","meta":{"created":"2026-01-01T00:02:25.000Z","lastModified":"2026-01-01T00:02:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eb778361-c90e-4d7c-837c-b0826aca937f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1r5fp5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/eb778361-c90e-4d7c-837c-b0826aca937f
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
      - github-org.response.no-server-error
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-49cdcf9a3b50
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-49cdcf9a3b50\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-49cdcf9a3b50\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxlash45","emails":[{"primary":true,"type":"work","value":"sp5mcwxlash45-ada-mail@example.com"}],"externalId":"sp5mcwxlash45-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlash45-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.response.page-size
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlash45","emails":[{"primary":true,"type":"work","value":"sp5mcwxlash45-ada-mail@example.com"}],"externalId":"sp5mcwxlash45-ada-ext","id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","meta":{"created":"2026-01-01T00:01:55.000Z","lastModified":"2026-01-01T00:01:55.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/26c61ece-3b4f-4d48-a09d-2b2f841adaa8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlash45-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/26c61ece-3b4f-4d48-a09d-2b2f841adaa8
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxlash45","emails":[{"primary":true,"type":"work","value":"sp5mcwxlash45-ben-mail@example.com"}],"externalId":"sp5mcwxlash45-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlash45-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.response.page-size
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxlash45","emails":[{"primary":true,"type":"work","value":"sp5mcwxlash45-ben-mail@example.com"}],"externalId":"sp5mcwxlash45-ben-ext","id":"ebdd3786-d1ca-431c-a224-b816b2773b6f","meta":{"created":"2026-01-01T00:01:56.000Z","lastModified":"2026-01-01T00:01:56.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/ebdd3786-d1ca-431c-a224-b816b2773b6f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlash45-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/ebdd3786-d1ca-431c-a224-b816b2773b6f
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
      - github-org.response.page-size
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxlash45","emails":[{"primary":true,"type":"work","value":"sp5mcwxlash45-ada-mail@example.com"}],"externalId":"sp5mcwxlash45-ada-ext","id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","meta":{"created":"2026-01-01T00:01:55.000Z","lastModified":"2026-01-01T00:01:55.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/26c61ece-3b4f-4d48-a09d-2b2f841adaa8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlash45-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"46623e9c64301fa1"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxgqfzni","emails":[{"primary":true,"type":"work","value":"sp5mcwxgqfzni-ada-mail@example.com"}],"externalId":"sp5mcwxgqfzni-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgqfzni-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.response.schemas-attribute
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxgqfzni","emails":[{"primary":true,"type":"work","value":"sp5mcwxgqfzni-ada-mail@example.com"}],"externalId":"sp5mcwxgqfzni-ada-ext","id":"f87d1663-ffeb-4e49-af53-c12203d74da9","meta":{"created":"2026-01-01T00:02:23.000Z","lastModified":"2026-01-01T00:02:23.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgqfzni-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/f87d1663-ffeb-4e49-af53-c12203d74da9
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
      - github-org.response.scim-media-type
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"33674c519b067c11"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx4brz0f","emails":[{"primary":true,"type":"work","value":"sp5mcwx4brz0f-ada-mail@example.com"}],"externalId":"sp5mcwx4brz0f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4brz0f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.response.user-schema
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4brz0f","emails":[{"primary":true,"type":"work","value":"sp5mcwx4brz0f-ada-mail@example.com"}],"externalId":"sp5mcwx4brz0f-ada-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:02:05.000Z","lastModified":"2026-01-01T00:02:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4brz0f-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s

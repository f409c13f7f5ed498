---
version: 1
interactions:
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7ogmb3-ada@example.com"}],"externalId":"sp5mcwx7ogmb3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ogmb3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.add-path
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7ogmb3-ada@example.com"}],"externalId":"sp5mcwx7ogmb3-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:00:59.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ogmb3-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f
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
      - github-org-2020.patch.add-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7ogmb3-ada@example.com"}],"externalId":"sp5mcwx7ogmb3-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:00:59.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ogmb3-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"2071c89788eb6d2f"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"emails","value":[{"primary":false,"type":"home","value":"sp5mcwx7ogmb3-2@example.com"}]}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.add-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7ogmb3-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwx7ogmb3-2@example.com"}],"externalId":"sp5mcwx7ogmb3-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:01:00.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ogmb3-ada@example.com"}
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
      - github-org-2020.patch.add-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7ogmb3-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwx7ogmb3-2@example.com"}],"externalId":"sp5mcwx7ogmb3-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:01:00.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ogmb3-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"468d65fa5d6df8b5"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxb8404j-ada@example.com"}],"externalId":"sp5mcwxb8404j-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb8404j-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.add-value
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxb8404j-ada@example.com"}],"externalId":"sp5mcwxb8404j-ada-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:01:02.000Z","lastModified":"2026-01-01T00:01:02.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb8404j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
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
      - github-org-2020.patch.add-value
    url: http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxb8404j-ada@example.com"}],"externalId":"sp5mcwxb8404j-ada-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:01:02.000Z","lastModified":"2026-01-01T00:01:02.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb8404j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"b1fe33c41d40d3a2"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"emails":[{"primary":false,"type":"home","value":"sp5mcwxb8404j-2@example.com"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.add-value
    url: http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxb8404j-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwxb8404j-2@example.com"}],"externalId":"sp5mcwxb8404j-ada-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:01:02.000Z","lastModified":"2026-01-01T00:01:03.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb8404j-ada@example.com"}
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
      - github-org-2020.patch.add-value
    url: http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxb8404j-ada@example.com"},{"primary":false,"type":"home","value":"sp5mcwxb8404j-2@example.com"}],"externalId":"sp5mcwxb8404j-ada-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:01:02.000Z","lastModified":"2026-01-01T00:01:03.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb8404j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"f3bce1f12d9ffd1a"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1gtl21-ada@example.com"}],"externalId":"sp5mcwx1gtl21-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1gtl21-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.filtered-path
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1gtl21-ada@example.com"}],"externalId":"sp5mcwx1gtl21-ada-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:14.000Z","lastModified":"2026-01-01T00:01:14.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1gtl21-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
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
      - github-org-2020.patch.filtered-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1gtl21-ada@example.com"}],"externalId":"sp5mcwx1gtl21-ada-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:14.000Z","lastModified":"2026-01-01T00:01:14.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1gtl21-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"7cf43a8a4b52cf39"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[type
      eq \"work\"].value","value":"sp5mcwx1gtl21-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.filtered-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
    method: PATCH
  response:
    body: |
      {"detail":"a path cannot hold a filter; replace the whole attribute","documentation_url":"https://docs.github.com/rest/scim/scim","message":"a path cannot hold a filter; replace the whole attribute","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidPath","status":400}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.filtered-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1gtl21-ada@example.com"}],"externalId":"sp5mcwx1gtl21-ada-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:14.000Z","lastModified":"2026-01-01T00:01:14.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1gtl21-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"7cf43a8a4b52cf39"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtf36w5-ada@example.com"}],"externalId":"sp5mcwxtf36w5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtf36w5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.no-operations
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtf36w5-ada@example.com"}],"externalId":"sp5mcwxtf36w5-ada-ext","id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:08.000Z","lastModified":"2026-01-01T00:01:08.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtf36w5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b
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
      - github-org-2020.patch.no-operations
    url: http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtf36w5-ada@example.com"}],"externalId":"sp5mcwxtf36w5-ada-ext","id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:08.000Z","lastModified":"2026-01-01T00:01:08.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtf36w5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ba56f3017eb7604e"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.no-operations
    url: http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b
    method: PATCH
  response:
    body: |
      {"detail":"Operations must be an array of one or more operations","documentation_url":"https://docs.github.com/rest/scim/scim","message":"Operations must be an array of one or more operations","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.no-operations
    url: http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtf36w5-ada@example.com"}],"externalId":"sp5mcwxtf36w5-ada-ext","id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:08.000Z","lastModified":"2026-01-01T00:01:08.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtf36w5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ba56f3017eb7604e"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfmojk9-ada@example.com"}],"externalId":"sp5mcwxfmojk9-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfmojk9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.remove
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfmojk9-ada@example.com"}],"externalId":"sp5mcwxfmojk9-old","id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfmojk9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683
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
      - github-org-2020.patch.remove
    url: http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfmojk9-ada@example.com"}],"externalId":"sp5mcwxfmojk9-old","id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfmojk9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"45e5882dd4e0c850"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"externalId"}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.remove
    url: http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfmojk9-ada@example.com"}],"id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:06.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfmojk9-ada@example.com"}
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
      - github-org-2020.patch.remove
    url: http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfmojk9-ada@example.com"}],"id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:06.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfmojk9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"04c390fe5d621377"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyj7tik-ada@example.com"}],"externalId":"sp5mcwxyj7tik-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyj7tik-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.replace-path
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyj7tik-ada@example.com"}],"externalId":"sp5mcwxyj7tik-ada-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:20.000Z","lastModified":"2026-01-01T00:00:20.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyj7tik-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856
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
      - github-org-2020.patch.replace-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyj7tik-ada@example.com"}],"externalId":"sp5mcwxyj7tik-ada-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:20.000Z","lastModified":"2026-01-01T00:00:20.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyj7tik-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"cb355a3c51a0dc1d"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"Lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.replace-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyj7tik-ada@example.com"}],"externalId":"sp5mcwxyj7tik-ada-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:20.000Z","lastModified":"2026-01-01T00:00:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyj7tik-ada@example.com"}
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
      - github-org-2020.patch.replace-path
    url: http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyj7tik-ada@example.com"}],"externalId":"sp5mcwxyj7tik-ada-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:20.000Z","lastModified":"2026-01-01T00:00:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyj7tik-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"212789decff563e6"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1lgkxu-ada@example.com"}],"externalId":"sp5mcwx1lgkxu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1lgkxu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.replace-value
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1lgkxu-ada@example.com"}],"externalId":"sp5mcwx1lgkxu-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:56.000Z","lastModified":"2026-01-01T00:00:56.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1lgkxu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0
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
      - github-org-2020.patch.replace-value
    url: http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1lgkxu-ada@example.com"}],"externalId":"sp5mcwx1lgkxu-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:56.000Z","lastModified":"2026-01-01T00:00:56.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1lgkxu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3aa00d5697abe191"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"userName":"sp5mcwx1lgkxu-new@example.com"}}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.replace-value
    url: http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1lgkxu-ada@example.com"}],"externalId":"sp5mcwx1lgkxu-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:56.000Z","lastModified":"2026-01-01T00:00:57.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1lgkxu-new@example.com"}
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
      - github-org-2020.patch.replace-value
    url: http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1lgkxu-ada@example.com"}],"externalId":"sp5mcwx1lgkxu-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:56.000Z","lastModified":"2026-01-01T00:00:57.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1lgkxu-new@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"96a0445d3ab18d1f"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx27g83a-ada@example.com"}],"externalId":"sp5mcwx27g83a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx27g83a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.schemas-required
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx27g83a-ada@example.com"}],"externalId":"sp5mcwx27g83a-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:12.000Z","lastModified":"2026-01-01T00:01:12.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx27g83a-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8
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
      - github-org-2020.patch.schemas-required
    url: http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx27g83a-ada@example.com"}],"externalId":"sp5mcwx27g83a-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:12.000Z","lastModified":"2026-01-01T00:01:12.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx27g83a-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"2498bd6aa088c73b"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"Operations": [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.schemas-required
    url: http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: PATCH
  response:
    body: |
      {"detail":"schemas must be an array that holds \"urn:ietf:params:scim:api:messages:2.0:PatchOp\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"schemas must be an array that holds \"urn:ietf:params:scim:api:messages:2.0:PatchOp\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.schemas-required
    url: http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx27g83a-ada@example.com"}],"externalId":"sp5mcwx27g83a-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:12.000Z","lastModified":"2026-01-01T00:01:12.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx27g83a-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"2498bd6aa088c73b"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxq5crrl-ada@example.com"}],"externalId":"sp5mcwxq5crrl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq5crrl-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.unknown-op
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxq5crrl-ada@example.com"}],"externalId":"sp5mcwxq5crrl-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:10.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq5crrl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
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
      - github-org-2020.patch.unknown-op
    url: http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxq5crrl-ada@example.com"}],"externalId":"sp5mcwxq5crrl-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:10.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq5crrl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"521032c4b8ab2721"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"move","path":"name.familyName","value":"King"}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.unknown-op
    url: http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
    method: PATCH
  response:
    body: |
      {"detail":"op must be add, replace or remove, not \"move\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"op must be add, replace or remove, not \"move\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.patch.unknown-op
    url: http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxq5crrl-ada@example.com"}],"externalId":"sp5mcwxq5crrl-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:10.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq5crrl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"521032c4b8ab2721"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxmluqs2-ada@example.com"}],"externalId":"sp5mcwxmluqs2-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmluqs2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.removes-what-is-left-out
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxmluqs2-ada@example.com"}],"externalId":"sp5mcwxmluqs2-old","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:53.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmluqs2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02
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
      - github-org-2020.put.removes-what-is-left-out
    url: http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxmluqs2-ada@example.com"}],"externalId":"sp5mcwxmluqs2-old","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:53.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmluqs2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e61f9864a2c1130f"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxmluqs2-ada@example.com"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmluqs2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.removes-what-is-left-out
    url: http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: PUT
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxmluqs2-ada@example.com"}],"id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:54.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmluqs2-ada@example.com"}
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
      - github-org-2020.put.removes-what-is-left-out
    url: http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxmluqs2-ada@example.com"}],"id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:54.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmluqs2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"d7cde3a2402c4264"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxm0h026-ada@example.com"}],"externalId":"sp5mcwxm0h026-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0h026-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.replaces
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxm0h026-ada@example.com"}],"externalId":"sp5mcwxm0h026-ada-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:17.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0h026-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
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
      - github-org-2020.put.replaces
    url: http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxm0h026-ada@example.com"}],"externalId":"sp5mcwxm0h026-ada-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:17.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0h026-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"059fde02bb406fae"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxm0h026-new@example.com"}],"externalId":"sp5mcwxm0h026-ada-ext","name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0h026-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.replaces
    url: http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
    method: PUT
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxm0h026-new@example.com"}],"externalId":"sp5mcwxm0h026-ada-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:17.000Z","lastModified":"2026-01-01T00:00:18.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0h026-ada@example.com"}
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
      - github-org-2020.put.replaces
    url: http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxm0h026-new@example.com"}],"externalId":"sp5mcwxm0h026-ada-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:17.000Z","lastModified":"2026-01-01T00:00:18.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0h026-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"8540fb2177dfc545"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2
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
      - github-org-2020.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"67e5be6d8e4ee42e"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2
    method: PUT
  response:
    body: |
      {"detail":"userName is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"userName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"67e5be6d8e4ee42e"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","name":{"givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2
    method: PUT
  response:
    body: |
      {"detail":"familyName is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"familyName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"67e5be6d8e4ee42e"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"externalId":"sp5mcwxaw69n5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2
    method: PUT
  response:
    body: |
      {"detail":"emails is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"emails is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.required
    url: http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"67e5be6d8e4ee42e"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s

---
version: 1
interactions:
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7ogmb3-ada-mail@example.com"}],"externalId":"sp5mcwx7ogmb3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ogmb3-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7ogmb3-ada-mail@example.com"}],"externalId":"sp5mcwx7ogmb3-ada-ext","id":"fb62496d-50e9-4160-9cd5-628679aa3497","meta":{"created":"2026-01-01T00:00:49.000Z","lastModified":"2026-01-01T00:00:49.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fb62496d-50e9-4160-9cd5-628679aa3497","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ogmb3-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/fb62496d-50e9-4160-9cd5-628679aa3497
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/fb62496d-50e9-4160-9cd5-628679aa3497
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7ogmb3-ada-mail@example.com"}],"externalId":"sp5mcwx7ogmb3-ada-ext","id":"fb62496d-50e9-4160-9cd5-628679aa3497","meta":{"created":"2026-01-01T00:00:49.000Z","lastModified":"2026-01-01T00:00:49.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fb62496d-50e9-4160-9cd5-628679aa3497","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ogmb3-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"7c68ed0ffa9d6b43"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/fb62496d-50e9-4160-9cd5-628679aa3497
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7ogmb3-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwx7ogmb3-2@example.com"}],"externalId":"sp5mcwx7ogmb3-ada-ext","id":"fb62496d-50e9-4160-9cd5-628679aa3497","meta":{"created":"2026-01-01T00:00:49.000Z","lastModified":"2026-01-01T00:00:50.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fb62496d-50e9-4160-9cd5-628679aa3497","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ogmb3-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/fb62496d-50e9-4160-9cd5-628679aa3497
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7ogmb3-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwx7ogmb3-2@example.com"}],"externalId":"sp5mcwx7ogmb3-ada-ext","id":"fb62496d-50e9-4160-9cd5-628679aa3497","meta":{"created":"2026-01-01T00:00:49.000Z","lastModified":"2026-01-01T00:00:50.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fb62496d-50e9-4160-9cd5-628679aa3497","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ogmb3-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"9c510df36906a45e"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxb8404j-ada-mail@example.com"}],"externalId":"sp5mcwxb8404j-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb8404j-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxb8404j-ada-mail@example.com"}],"externalId":"sp5mcwxb8404j-ada-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:52.000Z","lastModified":"2026-01-01T00:00:52.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb8404j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxb8404j-ada-mail@example.com"}],"externalId":"sp5mcwxb8404j-ada-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:52.000Z","lastModified":"2026-01-01T00:00:52.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb8404j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"943bf83176810fa6"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxb8404j-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxb8404j-2@example.com"}],"externalId":"sp5mcwxb8404j-ada-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:52.000Z","lastModified":"2026-01-01T00:00:53.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb8404j-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxb8404j-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxb8404j-2@example.com"}],"externalId":"sp5mcwxb8404j-ada-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:52.000Z","lastModified":"2026-01-01T00:00:53.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb8404j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"14ff546e9a674aca"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1gtl21-ada-mail@example.com"}],"externalId":"sp5mcwx1gtl21-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1gtl21-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1gtl21-ada-mail@example.com"}],"externalId":"sp5mcwx1gtl21-ada-ext","id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","meta":{"created":"2026-01-01T00:01:35.000Z","lastModified":"2026-01-01T00:01:35.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1gtl21-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1gtl21-ada-mail@example.com"}],"externalId":"sp5mcwx1gtl21-ada-ext","id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","meta":{"created":"2026-01-01T00:01:35.000Z","lastModified":"2026-01-01T00:01:35.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1gtl21-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"4837b00f2a279904"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1gtl21-ada-mail@example.com"}],"externalId":"sp5mcwx1gtl21-ada-ext","id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","meta":{"created":"2026-01-01T00:01:35.000Z","lastModified":"2026-01-01T00:01:35.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1gtl21-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"4837b00f2a279904"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtf36w5-ada-mail@example.com"}],"externalId":"sp5mcwxtf36w5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtf36w5-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtf36w5-ada-mail@example.com"}],"externalId":"sp5mcwxtf36w5-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:29.000Z","lastModified":"2026-01-01T00:01:29.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtf36w5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtf36w5-ada-mail@example.com"}],"externalId":"sp5mcwxtf36w5-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:29.000Z","lastModified":"2026-01-01T00:01:29.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtf36w5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ce516489101e535c"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtf36w5-ada-mail@example.com"}],"externalId":"sp5mcwxtf36w5-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:29.000Z","lastModified":"2026-01-01T00:01:29.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtf36w5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ce516489101e535c"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfmojk9-ada-mail@example.com"}],"externalId":"sp5mcwxfmojk9-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfmojk9-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfmojk9-ada-mail@example.com"}],"externalId":"sp5mcwxfmojk9-old","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:55.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfmojk9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfmojk9-ada-mail@example.com"}],"externalId":"sp5mcwxfmojk9-old","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:55.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfmojk9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"fd5f72efc094f27f"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfmojk9-ada-mail@example.com"}],"externalId":null,"id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:56.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfmojk9-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfmojk9-ada-mail@example.com"}],"externalId":null,"id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:56.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfmojk9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"8d36bd21d8b71035"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyj7tik-ada-mail@example.com"}],"externalId":"sp5mcwxyj7tik-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyj7tik-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyj7tik-ada-mail@example.com"}],"externalId":"sp5mcwxyj7tik-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:24.000Z","lastModified":"2026-01-01T00:00:24.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyj7tik-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyj7tik-ada-mail@example.com"}],"externalId":"sp5mcwxyj7tik-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:24.000Z","lastModified":"2026-01-01T00:00:24.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyj7tik-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"1dacbde8f8b6e539"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyj7tik-ada-mail@example.com"}],"externalId":"sp5mcwxyj7tik-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:24.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyj7tik-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyj7tik-ada-mail@example.com"}],"externalId":"sp5mcwxyj7tik-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:24.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyj7tik-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"bcf36f31dfafa1b9"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1lgkxu-ada-mail@example.com"}],"externalId":"sp5mcwx1lgkxu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1lgkxu-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1lgkxu-ada-mail@example.com"}],"externalId":"sp5mcwx1lgkxu-ada-ext","id":"eef0868f-4818-4667-a7d0-e654ab98a5f7","meta":{"created":"2026-01-01T00:00:46.000Z","lastModified":"2026-01-01T00:00:46.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1lgkxu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1lgkxu-ada-mail@example.com"}],"externalId":"sp5mcwx1lgkxu-ada-ext","id":"eef0868f-4818-4667-a7d0-e654ab98a5f7","meta":{"created":"2026-01-01T00:00:46.000Z","lastModified":"2026-01-01T00:00:46.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1lgkxu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"531304026e78a1fa"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1lgkxu-ada-mail@example.com"}],"externalId":"sp5mcwx1lgkxu-ada-ext","id":"eef0868f-4818-4667-a7d0-e654ab98a5f7","meta":{"created":"2026-01-01T00:00:46.000Z","lastModified":"2026-01-01T00:00:47.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1lgkxu-new@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1lgkxu-ada-mail@example.com"}],"externalId":"sp5mcwx1lgkxu-ada-ext","id":"eef0868f-4818-4667-a7d0-e654ab98a5f7","meta":{"created":"2026-01-01T00:00:46.000Z","lastModified":"2026-01-01T00:00:47.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1lgkxu-new@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"9faf147a8b2da818"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx27g83a-ada-mail@example.com"}],"externalId":"sp5mcwx27g83a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx27g83a-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx27g83a-ada-mail@example.com"}],"externalId":"sp5mcwx27g83a-ada-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","meta":{"created":"2026-01-01T00:01:33.000Z","lastModified":"2026-01-01T00:01:33.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx27g83a-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx27g83a-ada-mail@example.com"}],"externalId":"sp5mcwx27g83a-ada-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","meta":{"created":"2026-01-01T00:01:33.000Z","lastModified":"2026-01-01T00:01:33.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx27g83a-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"18cd31590bf17fbe"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx27g83a-ada-mail@example.com"}],"externalId":"sp5mcwx27g83a-ada-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","meta":{"created":"2026-01-01T00:01:33.000Z","lastModified":"2026-01-01T00:01:33.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx27g83a-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"18cd31590bf17fbe"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxq5crrl-ada-mail@example.com"}],"externalId":"sp5mcwxq5crrl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq5crrl-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxq5crrl-ada-mail@example.com"}],"externalId":"sp5mcwxq5crrl-ada-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","meta":{"created":"2026-01-01T00:01:31.000Z","lastModified":"2026-01-01T00:01:31.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq5crrl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxq5crrl-ada-mail@example.com"}],"externalId":"sp5mcwxq5crrl-ada-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","meta":{"created":"2026-01-01T00:01:31.000Z","lastModified":"2026-01-01T00:01:31.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq5crrl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"2995ffabe6d544b0"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxq5crrl-ada-mail@example.com"}],"externalId":"sp5mcwxq5crrl-ada-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","meta":{"created":"2026-01-01T00:01:31.000Z","lastModified":"2026-01-01T00:01:31.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq5crrl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"2995ffabe6d544b0"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxmluqs2-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwxmluqs2-2@example.com"}],"externalId":"sp5mcwxmluqs2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmluqs2-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxmluqs2-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwxmluqs2-2@example.com"}],"externalId":"sp5mcwxmluqs2-ada-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:43.000Z","lastModified":"2026-01-01T00:00:43.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmluqs2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxmluqs2-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwxmluqs2-2@example.com"}],"externalId":"sp5mcwxmluqs2-ada-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:43.000Z","lastModified":"2026-01-01T00:00:43.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmluqs2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"1ce36c79d20dd8ef"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxmluqs2-1@example.com"}],"externalId":"sp5mcwxmluqs2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmluqs2-ada@example.com"}'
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: PUT
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxmluqs2-1@example.com"}],"externalId":"sp5mcwxmluqs2-ada-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:43.000Z","lastModified":"2026-01-01T00:00:44.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmluqs2-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxmluqs2-1@example.com"}],"externalId":"sp5mcwxmluqs2-ada-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:43.000Z","lastModified":"2026-01-01T00:00:44.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmluqs2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"27f1e18e9dca3a7b"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxm0h026-ada-mail@example.com"}],"externalId":"sp5mcwxm0h026-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0h026-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxm0h026-ada-mail@example.com"}],"externalId":"sp5mcwxm0h026-ada-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0h026-ada@example.com"}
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
      - github-org-2020.put.replaces
    url: http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxm0h026-ada-mail@example.com"}],"externalId":"sp5mcwxm0h026-ada-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0h026-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"bcef093183ffbed3"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856
    method: PUT
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxm0h026-new@example.com"}],"externalId":"sp5mcwxm0h026-ada-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:22.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0h026-ada@example.com"}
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxm0h026-new@example.com"}],"externalId":"sp5mcwxm0h026-ada-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:22.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0h026-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e8275fe866709c68"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada-mail@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada-mail@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:23.000Z","lastModified":"2026-01-01T00:01:23.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada-mail@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:23.000Z","lastModified":"2026-01-01T00:01:23.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"c3fa2c7ca015faf2"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada-mail@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada-mail@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:23.000Z","lastModified":"2026-01-01T00:01:23.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"c3fa2c7ca015faf2"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada-mail@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","name":{"givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}'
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada-mail@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:23.000Z","lastModified":"2026-01-01T00:01:23.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"c3fa2c7ca015faf2"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxaw69n5-ada-mail@example.com"}],"externalId":"sp5mcwxaw69n5-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:23.000Z","lastModified":"2026-01-01T00:01:23.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaw69n5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"c3fa2c7ca015faf2"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxlqovgk-ada-mail@example.com"}],"externalId":"sp5mcwxlqovgk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlqovgk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.requires-name
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxlqovgk-ada-mail@example.com"}],"externalId":"sp5mcwxlqovgk-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlqovgk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94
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
      - github-org-2020.put.requires-name
    url: http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxlqovgk-ada-mail@example.com"}],"externalId":"sp5mcwxlqovgk-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlqovgk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"b9d0fd3c5678f39f"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxlqovgk-ada-mail@example.com"}],"externalId":"sp5mcwxlqovgk-ada-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlqovgk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.requires-name
    url: http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94
    method: PUT
  response:
    body: |
      {"detail":"name is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"name is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-org-2020.put.requires-name
    url: http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxlqovgk-ada-mail@example.com"}],"externalId":"sp5mcwxlqovgk-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlqovgk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"b9d0fd3c5678f39f"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx74ku92-ada-mail@example.com"}],"externalId":"sp5mcwx74ku92-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx74ku92-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.requires-schemas
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx74ku92-ada-mail@example.com"}],"externalId":"sp5mcwx74ku92-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx74ku92-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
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
      - github-org-2020.put.requires-schemas
    url: http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx74ku92-ada-mail@example.com"}],"externalId":"sp5mcwx74ku92-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx74ku92-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"6723ed1ea3df8760"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx74ku92-ada-mail@example.com"}],"externalId":"sp5mcwx74ku92-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"userName":"sp5mcwx74ku92-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.put.requires-schemas
    url: http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: PUT
  response:
    body: |
      {"detail":"schemas must be an array that holds \"urn:ietf:params:scim:schemas:core:2.0:User\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"schemas must be an array that holds \"urn:ietf:params:scim:schemas:core:2.0:User\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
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
      - github-org-2020.put.requires-schemas
    url: http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx74ku92-ada-mail@example.com"}],"externalId":"sp5mcwx74ku92-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx74ku92-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"6723ed1ea3df8760"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s

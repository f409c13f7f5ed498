---
version: 1
interactions:
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxneefw6-ada-mail@example.com"}],"externalId":"sp5mcwxneefw6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxneefw6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.patch.add-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxneefw6-ada-mail@example.com"}],"externalId":"sp5mcwxneefw6-ada-ext","groups":[],"id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:31.000Z","lastModified":"2026-01-01T00:01:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxneefw6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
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
      - github-enterprise-2020.patch.add-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxneefw6-ada-mail@example.com"}],"externalId":"sp5mcwxneefw6-ada-ext","groups":[],"id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:31.000Z","lastModified":"2026-01-01T00:01:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxneefw6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"emails","value":[{"primary":false,"type":"home","value":"sp5mcwxneefw6-2@example.com"}]}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.patch.add-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxneefw6-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxneefw6-2@example.com"}],"externalId":"sp5mcwxneefw6-ada-ext","groups":[],"id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:31.000Z","lastModified":"2026-01-01T00:01:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxneefw6-ada@example.com"}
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
      - github-enterprise-2020.patch.add-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxneefw6-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxneefw6-2@example.com"}],"externalId":"sp5mcwxneefw6-ada-ext","groups":[],"id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:31.000Z","lastModified":"2026-01-01T00:01:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxneefw6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxq1x7s3-ada-mail@example.com"}],"externalId":"sp5mcwxq1x7s3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq1x7s3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.patch.add-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxq1x7s3-ada-mail@example.com"}],"externalId":"sp5mcwxq1x7s3-ada-ext","groups":[],"id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:34.000Z","lastModified":"2026-01-01T00:01:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq1x7s3-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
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
      - github-enterprise-2020.patch.add-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxq1x7s3-ada-mail@example.com"}],"externalId":"sp5mcwxq1x7s3-ada-ext","groups":[],"id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:34.000Z","lastModified":"2026-01-01T00:01:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq1x7s3-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"emails":[{"primary":false,"type":"home","value":"sp5mcwxq1x7s3-2@example.com"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.patch.add-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxq1x7s3-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxq1x7s3-2@example.com"}],"externalId":"sp5mcwxq1x7s3-ada-ext","groups":[],"id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:34.000Z","lastModified":"2026-01-01T00:01:35.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq1x7s3-ada@example.com"}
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
      - github-enterprise-2020.patch.add-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxq1x7s3-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxq1x7s3-2@example.com"}],"externalId":"sp5mcwxq1x7s3-ada-ext","groups":[],"id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:34.000Z","lastModified":"2026-01-01T00:01:35.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq1x7s3-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxd79i9n-ada-mail@example.com"}],"externalId":"sp5mcwxd79i9n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd79i9n-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.patch.filtered-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxd79i9n-ada-mail@example.com"}],"externalId":"sp5mcwxd79i9n-ada-ext","groups":[],"id":"88e538c7-89d1-42b2-8a81-1453feb7c70d","meta":{"created":"2026-01-01T00:02:26.000Z","lastModified":"2026-01-01T00:02:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd79i9n-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d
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
      - github-enterprise-2020.patch.filtered-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxd79i9n-ada-mail@example.com"}],"externalId":"sp5mcwxd79i9n-ada-ext","groups":[],"id":"88e538c7-89d1-42b2-8a81-1453feb7c70d","meta":{"created":"2026-01-01T00:02:26.000Z","lastModified":"2026-01-01T00:02:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd79i9n-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[type
      eq \"work\"].value","value":"sp5mcwxd79i9n-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.patch.filtered-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d
    method: PATCH
  response:
    body: |
      {"detail":"a path cannot hold a filter; replace the whole attribute","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"a path cannot hold a filter; replace the whole attribute","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidPath","status":400}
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
      - github-enterprise-2020.patch.filtered-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxd79i9n-ada-mail@example.com"}],"externalId":"sp5mcwxd79i9n-ada-ext","groups":[],"id":"88e538c7-89d1-42b2-8a81-1453feb7c70d","meta":{"created":"2026-01-01T00:02:26.000Z","lastModified":"2026-01-01T00:02:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd79i9n-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1y023f-ada-mail@example.com"}],"externalId":"sp5mcwx1y023f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1y023f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.patch.no-operations
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1y023f-ada-mail@example.com"}],"externalId":"sp5mcwx1y023f-ada-ext","groups":[],"id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","meta":{"created":"2026-01-01T00:02:20.000Z","lastModified":"2026-01-01T00:02:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1y023f-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e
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
      - github-enterprise-2020.patch.no-operations
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1y023f-ada-mail@example.com"}],"externalId":"sp5mcwx1y023f-ada-ext","groups":[],"id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","meta":{"created":"2026-01-01T00:02:20.000Z","lastModified":"2026-01-01T00:02:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1y023f-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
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
      - github-enterprise-2020.patch.no-operations
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e
    method: PATCH
  response:
    body: |
      {"detail":"Operations must be an array of one or more operations","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"Operations must be an array of one or more operations","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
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
      - github-enterprise-2020.patch.no-operations
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx1y023f-ada-mail@example.com"}],"externalId":"sp5mcwx1y023f-ada-ext","groups":[],"id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","meta":{"created":"2026-01-01T00:02:20.000Z","lastModified":"2026-01-01T00:02:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1y023f-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbes1xb-ada-mail@example.com"}],"externalId":"sp5mcwxbes1xb-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbes1xb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.patch.remove
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbes1xb-ada-mail@example.com"}],"externalId":"sp5mcwxbes1xb-old","groups":[],"id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:37.000Z","lastModified":"2026-01-01T00:01:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbes1xb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94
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
      - github-enterprise-2020.patch.remove
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbes1xb-ada-mail@example.com"}],"externalId":"sp5mcwxbes1xb-old","groups":[],"id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:37.000Z","lastModified":"2026-01-01T00:01:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbes1xb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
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
      - github-enterprise-2020.patch.remove
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbes1xb-ada-mail@example.com"}],"externalId":null,"groups":[],"id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:37.000Z","lastModified":"2026-01-01T00:01:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbes1xb-ada@example.com"}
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
      - github-enterprise-2020.patch.remove
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbes1xb-ada-mail@example.com"}],"externalId":null,"groups":[],"id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:37.000Z","lastModified":"2026-01-01T00:01:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbes1xb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxps7z3b-ada-mail@example.com"}],"externalId":"sp5mcwxps7z3b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxps7z3b-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.patch.replace-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxps7z3b-ada-mail@example.com"}],"externalId":"sp5mcwxps7z3b-ada-ext","groups":[],"id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:18.000Z","lastModified":"2026-01-01T00:01:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxps7z3b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8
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
      - github-enterprise-2020.patch.replace-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxps7z3b-ada-mail@example.com"}],"externalId":"sp5mcwxps7z3b-ada-ext","groups":[],"id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:18.000Z","lastModified":"2026-01-01T00:01:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxps7z3b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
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
      - github-enterprise-2020.patch.replace-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxps7z3b-ada-mail@example.com"}],"externalId":"sp5mcwxps7z3b-ada-ext","groups":[],"id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:18.000Z","lastModified":"2026-01-01T00:01:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxps7z3b-ada@example.com"}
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
      - github-enterprise-2020.patch.replace-path
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxps7z3b-ada-mail@example.com"}],"externalId":"sp5mcwxps7z3b-ada-ext","groups":[],"id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:18.000Z","lastModified":"2026-01-01T00:01:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxps7z3b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx6avr84-ada-mail@example.com"}],"externalId":"sp5mcwx6avr84-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6avr84-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.patch.replace-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx6avr84-ada-mail@example.com"}],"externalId":"sp5mcwx6avr84-ada-ext","groups":[],"id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:28.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6avr84-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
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
      - github-enterprise-2020.patch.replace-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx6avr84-ada-mail@example.com"}],"externalId":"sp5mcwx6avr84-ada-ext","groups":[],"id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:28.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6avr84-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"userName":"sp5mcwx6avr84-new@example.com"}}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.patch.replace-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
    method: PATCH
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx6avr84-ada-mail@example.com"}],"externalId":"sp5mcwx6avr84-ada-ext","groups":[],"id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:28.000Z","lastModified":"2026-01-01T00:01:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6avr84-new@example.com"}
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
      - github-enterprise-2020.patch.replace-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx6avr84-ada-mail@example.com"}],"externalId":"sp5mcwx6avr84-ada-ext","groups":[],"id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:28.000Z","lastModified":"2026-01-01T00:01:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6avr84-new@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxhggzdj-ada-mail@example.com"}],"externalId":"sp5mcwxhggzdj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhggzdj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.patch.schemas-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxhggzdj-ada-mail@example.com"}],"externalId":"sp5mcwxhggzdj-ada-ext","groups":[],"id":"1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","meta":{"created":"2026-01-01T00:02:24.000Z","lastModified":"2026-01-01T00:02:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhggzdj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4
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
      - github-enterprise-2020.patch.schemas-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxhggzdj-ada-mail@example.com"}],"externalId":"sp5mcwxhggzdj-ada-ext","groups":[],"id":"1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","meta":{"created":"2026-01-01T00:02:24.000Z","lastModified":"2026-01-01T00:02:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhggzdj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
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
      - github-enterprise-2020.patch.schemas-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4
    method: PATCH
  response:
    body: |
      {"detail":"schemas must be an array that holds \"urn:ietf:params:scim:api:messages:2.0:PatchOp\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"schemas must be an array that holds \"urn:ietf:params:scim:api:messages:2.0:PatchOp\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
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
      - github-enterprise-2020.patch.schemas-required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxhggzdj-ada-mail@example.com"}],"externalId":"sp5mcwxhggzdj-ada-ext","groups":[],"id":"1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","meta":{"created":"2026-01-01T00:02:24.000Z","lastModified":"2026-01-01T00:02:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhggzdj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxkjuwse-ada-mail@example.com"}],"externalId":"sp5mcwxkjuwse-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkjuwse-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.patch.unknown-op
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxkjuwse-ada-mail@example.com"}],"externalId":"sp5mcwxkjuwse-ada-ext","groups":[],"id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","meta":{"created":"2026-01-01T00:02:22.000Z","lastModified":"2026-01-01T00:02:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkjuwse-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0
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
      - github-enterprise-2020.patch.unknown-op
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxkjuwse-ada-mail@example.com"}],"externalId":"sp5mcwxkjuwse-ada-ext","groups":[],"id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","meta":{"created":"2026-01-01T00:02:22.000Z","lastModified":"2026-01-01T00:02:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkjuwse-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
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
      - github-enterprise-2020.patch.unknown-op
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0
    method: PATCH
  response:
    body: |
      {"detail":"op must be add, replace or remove, not \"move\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"op must be add, replace or remove, not \"move\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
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
      - github-enterprise-2020.patch.unknown-op
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxkjuwse-ada-mail@example.com"}],"externalId":"sp5mcwxkjuwse-ada-ext","groups":[],"id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","meta":{"created":"2026-01-01T00:02:22.000Z","lastModified":"2026-01-01T00:02:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkjuwse-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx8e3dsb-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwx8e3dsb-2@example.com"}],"externalId":"sp5mcwx8e3dsb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8e3dsb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.removes-what-is-left-out
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx8e3dsb-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwx8e3dsb-2@example.com"}],"externalId":"sp5mcwx8e3dsb-ada-ext","groups":[],"id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8e3dsb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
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
      - github-enterprise-2020.put.removes-what-is-left-out
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx8e3dsb-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwx8e3dsb-2@example.com"}],"externalId":"sp5mcwx8e3dsb-ada-ext","groups":[],"id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8e3dsb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx8e3dsb-1@example.com"}],"externalId":"sp5mcwx8e3dsb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8e3dsb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.removes-what-is-left-out
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: PUT
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx8e3dsb-1@example.com"}],"externalId":"sp5mcwx8e3dsb-ada-ext","groups":[],"id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8e3dsb-ada@example.com"}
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
      - github-enterprise-2020.put.removes-what-is-left-out
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx8e3dsb-1@example.com"}],"externalId":"sp5mcwx8e3dsb-ada-ext","groups":[],"id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8e3dsb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxurbtdb-ada-mail@example.com"}],"externalId":"sp5mcwxurbtdb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxurbtdb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.replaces
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxurbtdb-ada-mail@example.com"}],"externalId":"sp5mcwxurbtdb-ada-ext","groups":[],"id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:15.000Z","lastModified":"2026-01-01T00:01:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxurbtdb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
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
      - github-enterprise-2020.put.replaces
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxurbtdb-ada-mail@example.com"}],"externalId":"sp5mcwxurbtdb-ada-ext","groups":[],"id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:15.000Z","lastModified":"2026-01-01T00:01:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxurbtdb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxurbtdb-new@example.com"}],"externalId":"sp5mcwxurbtdb-ada-ext","name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxurbtdb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.replaces
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
    method: PUT
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxurbtdb-new@example.com"}],"externalId":"sp5mcwxurbtdb-ada-ext","groups":[],"id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:15.000Z","lastModified":"2026-01-01T00:01:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxurbtdb-ada@example.com"}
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
      - github-enterprise-2020.put.replaces
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxurbtdb-new@example.com"}],"externalId":"sp5mcwxurbtdb-ada-ext","groups":[],"id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:15.000Z","lastModified":"2026-01-01T00:01:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxurbtdb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx012ztv-ada-mail@example.com"}],"externalId":"sp5mcwx012ztv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx012ztv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx012ztv-ada-mail@example.com"}],"externalId":"sp5mcwx012ztv-ada-ext","groups":[],"id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:02:14.000Z","lastModified":"2026-01-01T00:02:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx012ztv-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718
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
      - github-enterprise-2020.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx012ztv-ada-mail@example.com"}],"externalId":"sp5mcwx012ztv-ada-ext","groups":[],"id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:02:14.000Z","lastModified":"2026-01-01T00:02:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx012ztv-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx012ztv-ada-mail@example.com"}],"externalId":"sp5mcwx012ztv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718
    method: PUT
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
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx012ztv-ada-mail@example.com"}],"externalId":"sp5mcwx012ztv-ada-ext","groups":[],"id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:02:14.000Z","lastModified":"2026-01-01T00:02:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx012ztv-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx012ztv-ada-mail@example.com"}],"externalId":"sp5mcwx012ztv-ada-ext","name":{"givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx012ztv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718
    method: PUT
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx012ztv-ada-mail@example.com"}],"externalId":"sp5mcwx012ztv-ada-ext","groups":[],"id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:02:14.000Z","lastModified":"2026-01-01T00:02:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx012ztv-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"externalId":"sp5mcwx012ztv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx012ztv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718
    method: PUT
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.required
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx012ztv-ada-mail@example.com"}],"externalId":"sp5mcwx012ztv-ada-ext","groups":[],"id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:02:14.000Z","lastModified":"2026-01-01T00:02:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx012ztv-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxc9629z-ada-mail@example.com"}],"externalId":"sp5mcwxc9629z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc9629z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.requires-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxc9629z-ada-mail@example.com"}],"externalId":"sp5mcwxc9629z-ada-ext","groups":[],"id":"b4ebe274-3782-4d88-bc50-82e75e28f781","meta":{"created":"2026-01-01T00:02:18.000Z","lastModified":"2026-01-01T00:02:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b4ebe274-3782-4d88-bc50-82e75e28f781","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc9629z-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/b4ebe274-3782-4d88-bc50-82e75e28f781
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
      - github-enterprise-2020.put.requires-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/b4ebe274-3782-4d88-bc50-82e75e28f781
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxc9629z-ada-mail@example.com"}],"externalId":"sp5mcwxc9629z-ada-ext","groups":[],"id":"b4ebe274-3782-4d88-bc50-82e75e28f781","meta":{"created":"2026-01-01T00:02:18.000Z","lastModified":"2026-01-01T00:02:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b4ebe274-3782-4d88-bc50-82e75e28f781","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc9629z-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxc9629z-ada-mail@example.com"}],"externalId":"sp5mcwxc9629z-ada-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc9629z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.requires-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/b4ebe274-3782-4d88-bc50-82e75e28f781
    method: PUT
  response:
    body: |
      {"detail":"name is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"name is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-enterprise-2020.put.requires-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/b4ebe274-3782-4d88-bc50-82e75e28f781
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxc9629z-ada-mail@example.com"}],"externalId":"sp5mcwxc9629z-ada-ext","groups":[],"id":"b4ebe274-3782-4d88-bc50-82e75e28f781","meta":{"created":"2026-01-01T00:02:18.000Z","lastModified":"2026-01-01T00:02:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b4ebe274-3782-4d88-bc50-82e75e28f781","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc9629z-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxcfjw5k-ada-mail@example.com"}],"externalId":"sp5mcwxcfjw5k-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcfjw5k-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxcfjw5k-ada-mail@example.com"}],"externalId":"sp5mcwxcfjw5k-ada-ext","groups":[],"id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:02:16.000Z","lastModified":"2026-01-01T00:02:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcfjw5k-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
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
      - github-enterprise-2020.put.requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxcfjw5k-ada-mail@example.com"}],"externalId":"sp5mcwxcfjw5k-ada-ext","groups":[],"id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:02:16.000Z","lastModified":"2026-01-01T00:02:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcfjw5k-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxcfjw5k-ada-mail@example.com"}],"externalId":"sp5mcwxcfjw5k-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"userName":"sp5mcwxcfjw5k-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
    method: PUT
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.put.requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxcfjw5k-ada-mail@example.com"}],"externalId":"sp5mcwxcfjw5k-ada-ext","groups":[],"id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:02:16.000Z","lastModified":"2026-01-01T00:02:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcfjw5k-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s

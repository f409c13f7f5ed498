---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.patch-restores
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:18.000Z","lastModified":"2026-01-01T00:03:18.000Z","location":"http://localhost/api/v3/scim/v2/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.patch-restores
    url: http://localhost/api/v3/scim/v2/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:18.000Z","lastModified":"2026-01-01T00:03:19.000Z","location":"http://localhost/api/v3/scim/v2/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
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
      - github-ghes.deactivate.patch-restores
    url: http://localhost/api/v3/scim/v2/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:18.000Z","lastModified":"2026-01-01T00:03:19.000Z","location":"http://localhost/api/v3/scim/v2/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":true}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.patch-restores
    url: http://localhost/api/v3/scim/v2/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:18.000Z","lastModified":"2026-01-01T00:03:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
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
      - github-ghes.deactivate.patch-restores
    url: http://localhost/api/v3/scim/v2/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"e43bbcd5-ca79-46b7-b1d9-4b79d238accd","meta":{"created":"2026-01-01T00:03:18.000Z","lastModified":"2026-01-01T00:03:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/e43bbcd5-ca79-46b7-b1d9-4b79d238accd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxkgz2nx","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgz2nx-ada@example.com"}],"externalId":"sp5mcwxkgz2nx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgz2nx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.patch-suspends
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxkgz2nx","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgz2nx-ada@example.com"}],"externalId":"sp5mcwxkgz2nx-ada-ext","id":"84be975e-3c52-46b3-8663-10a29af60617","meta":{"created":"2026-01-01T00:04:40.000Z","lastModified":"2026-01-01T00:04:40.000Z","location":"http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgz2nx-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617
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
      - github-ghes.deactivate.patch-suspends
    url: http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxkgz2nx","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgz2nx-ada@example.com"}],"externalId":"sp5mcwxkgz2nx-ada-ext","id":"84be975e-3c52-46b3-8663-10a29af60617","meta":{"created":"2026-01-01T00:04:40.000Z","lastModified":"2026-01-01T00:04:40.000Z","location":"http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgz2nx-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.patch-suspends
    url: http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxkgz2nx","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgz2nx-ada@example.com"}],"externalId":"sp5mcwxkgz2nx-ada-ext","id":"84be975e-3c52-46b3-8663-10a29af60617","meta":{"created":"2026-01-01T00:04:40.000Z","lastModified":"2026-01-01T00:04:41.000Z","location":"http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgz2nx-ada@example.com"}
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
      - github-ghes.deactivate.patch-suspends
    url: http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxkgz2nx","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgz2nx-ada@example.com"}],"externalId":"sp5mcwxkgz2nx-ada-ext","id":"84be975e-3c52-46b3-8663-10a29af60617","meta":{"created":"2026-01-01T00:04:40.000Z","lastModified":"2026-01-01T00:04:41.000Z","location":"http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgz2nx-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.put-restores
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:14.000Z","lastModified":"2026-01-01T00:03:14.000Z","location":"http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.put-restores
    url: http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:14.000Z","lastModified":"2026-01-01T00:03:15.000Z","location":"http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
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
      - github-ghes.deactivate.put-restores
    url: http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:14.000Z","lastModified":"2026-01-01T00:03:15.000Z","location":"http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.put-restores
    url: http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:14.000Z","lastModified":"2026-01-01T00:03:16.000Z","location":"http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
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
      - github-ghes.deactivate.put-restores
    url: http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:14.000Z","lastModified":"2026-01-01T00:03:16.000Z","location":"http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxgkt05t","emails":[{"primary":true,"type":"work","value":"sp5mcwxgkt05t-ada@example.com"}],"externalId":"sp5mcwxgkt05t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgkt05t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.put-suspends
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxgkt05t","emails":[{"primary":true,"type":"work","value":"sp5mcwxgkt05t-ada@example.com"}],"externalId":"sp5mcwxgkt05t-ada-ext","id":"06042b76-1e5f-427f-9d57-fb85ee24d0a0","meta":{"created":"2026-01-01T00:04:37.000Z","lastModified":"2026-01-01T00:04:37.000Z","location":"http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgkt05t-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0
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
      - github-ghes.deactivate.put-suspends
    url: http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxgkt05t","emails":[{"primary":true,"type":"work","value":"sp5mcwxgkt05t-ada@example.com"}],"externalId":"sp5mcwxgkt05t-ada-ext","id":"06042b76-1e5f-427f-9d57-fb85ee24d0a0","meta":{"created":"2026-01-01T00:04:37.000Z","lastModified":"2026-01-01T00:04:37.000Z","location":"http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgkt05t-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada sp5mcwxgkt05t","emails":[{"primary":true,"type":"work","value":"sp5mcwxgkt05t-ada@example.com"}],"externalId":"sp5mcwxgkt05t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgkt05t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.put-suspends
    url: http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0
    method: PUT
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxgkt05t","emails":[{"primary":true,"type":"work","value":"sp5mcwxgkt05t-ada@example.com"}],"externalId":"sp5mcwxgkt05t-ada-ext","id":"06042b76-1e5f-427f-9d57-fb85ee24d0a0","meta":{"created":"2026-01-01T00:04:37.000Z","lastModified":"2026-01-01T00:04:38.000Z","location":"http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgkt05t-ada@example.com"}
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
      - github-ghes.deactivate.put-suspends
    url: http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxgkt05t","emails":[{"primary":true,"type":"work","value":"sp5mcwxgkt05t-ada@example.com"}],"externalId":"sp5mcwxgkt05t-ada-ext","id":"06042b76-1e5f-427f-9d57-fb85ee24d0a0","meta":{"created":"2026-01-01T00:04:37.000Z","lastModified":"2026-01-01T00:04:38.000Z","location":"http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgkt05t-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxzkygx2","emails":[{"primary":true,"type":"work","value":"sp5mcwxzkygx2-ada@example.com"}],"externalId":"sp5mcwxzkygx2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzkygx2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.still-listed
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxzkygx2","emails":[{"primary":true,"type":"work","value":"sp5mcwxzkygx2-ada@example.com"}],"externalId":"sp5mcwxzkygx2-ada-ext","id":"e3e41520-f131-4177-aee2-4345c22d5867","meta":{"created":"2026-01-01T00:04:43.000Z","lastModified":"2026-01-01T00:04:43.000Z","location":"http://localhost/api/v3/scim/v2/Users/e3e41520-f131-4177-aee2-4345c22d5867","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzkygx2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/e3e41520-f131-4177-aee2-4345c22d5867
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.still-listed
    url: http://localhost/api/v3/scim/v2/Users/e3e41520-f131-4177-aee2-4345c22d5867
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxzkygx2","emails":[{"primary":true,"type":"work","value":"sp5mcwxzkygx2-ada@example.com"}],"externalId":"sp5mcwxzkygx2-ada-ext","id":"e3e41520-f131-4177-aee2-4345c22d5867","meta":{"created":"2026-01-01T00:04:43.000Z","lastModified":"2026-01-01T00:04:44.000Z","location":"http://localhost/api/v3/scim/v2/Users/e3e41520-f131-4177-aee2-4345c22d5867","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzkygx2-ada@example.com"}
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
      - github-ghes.deactivate.still-listed
    url: http://localhost/api/v3/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxzkygx2-ada-ext%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":false,"displayName":"Ada sp5mcwxzkygx2","emails":[{"primary":true,"type":"work","value":"sp5mcwxzkygx2-ada@example.com"}],"externalId":"sp5mcwxzkygx2-ada-ext","id":"e3e41520-f131-4177-aee2-4345c22d5867","meta":{"created":"2026-01-01T00:04:43.000Z","lastModified":"2026-01-01T00:04:44.000Z","location":"http://localhost/api/v3/scim/v2/Users/e3e41520-f131-4177-aee2-4345c22d5867","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzkygx2-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxjvfxig","emails":[{"primary":true,"type":"work","value":"sp5mcwxjvfxig-ada@example.com"}],"externalId":"sp5mcwxjvfxig-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjvfxig-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.delete
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxjvfxig","emails":[{"primary":true,"type":"work","value":"sp5mcwxjvfxig-ada@example.com"}],"externalId":"sp5mcwxjvfxig-ada-ext","id":"92ac26d7-38f4-485b-8ee3-607e10590af7","meta":{"created":"2026-01-01T00:02:46.000Z","lastModified":"2026-01-01T00:02:46.000Z","location":"http://localhost/api/v3/scim/v2/Users/92ac26d7-38f4-485b-8ee3-607e10590af7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjvfxig-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/92ac26d7-38f4-485b-8ee3-607e10590af7
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxjvfxig","emails":[{"primary":true,"type":"work","value":"sp5mcwxjvfxig-ben@example.com"}],"externalId":"sp5mcwxjvfxig-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjvfxig-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.delete
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxjvfxig","emails":[{"primary":true,"type":"work","value":"sp5mcwxjvfxig-ben@example.com"}],"externalId":"sp5mcwxjvfxig-ben-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","meta":{"created":"2026-01-01T00:02:47.000Z","lastModified":"2026-01-01T00:02:47.000Z","location":"http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjvfxig-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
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
      - github-ghes.users.delete
    url: http://localhost/api/v3/scim/v2/Users/92ac26d7-38f4-485b-8ee3-607e10590af7
    method: DELETE
  response:
    body: ""
    headers:
      Server:
      - scimproof
    status: No Content
    code: 204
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
      - github-ghes.users.delete
    url: http://localhost/api/v3/scim/v2/Users/92ac26d7-38f4-485b-8ee3-607e10590af7
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"92ac26d7-38f4-485b-8ee3-607e10590af7\"","status":"404"}
    headers:
      Content-Type:
      - application/json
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
      - github-ghes.users.delete
    url: http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxjvfxig","emails":[{"primary":true,"type":"work","value":"sp5mcwxjvfxig-ben@example.com"}],"externalId":"sp5mcwxjvfxig-ben-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","meta":{"created":"2026-01-01T00:02:47.000Z","lastModified":"2026-01-01T00:02:47.000Z","location":"http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjvfxig-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxg5nrpr","emails":[{"primary":true,"type":"work","value":"sp5mcwxg5nrpr-ada@example.com"}],"externalId":"sp5mcwxg5nrpr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg5nrpr-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.deleted-for-good
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxg5nrpr","emails":[{"primary":true,"type":"work","value":"sp5mcwxg5nrpr-ada@example.com"}],"externalId":"sp5mcwxg5nrpr-ada-ext","id":"0fe40e20-175e-4255-9c30-94e1460d3a44","meta":{"created":"2026-01-01T00:04:48.000Z","lastModified":"2026-01-01T00:04:48.000Z","location":"http://localhost/api/v3/scim/v2/Users/0fe40e20-175e-4255-9c30-94e1460d3a44","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg5nrpr-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/0fe40e20-175e-4255-9c30-94e1460d3a44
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
      - github-ghes.users.deleted-for-good
    url: http://localhost/api/v3/scim/v2/Users/0fe40e20-175e-4255-9c30-94e1460d3a44
    method: DELETE
  response:
    body: ""
    headers:
      Server:
      - scimproof
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":true}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.deleted-for-good
    url: http://localhost/api/v3/scim/v2/Users/0fe40e20-175e-4255-9c30-94e1460d3a44
    method: PATCH
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"0fe40e20-175e-4255-9c30-94e1460d3a44\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx6pt16a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6pt16a-ada@example.com"}],"externalId":"sp5mcwx6pt16a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6pt16a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.deleted-unlisted
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx6pt16a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6pt16a-ada@example.com"}],"externalId":"sp5mcwx6pt16a-ada-ext","id":"4e7890d1-732e-4999-8025-a2fe95260bb1","meta":{"created":"2026-01-01T00:04:46.000Z","lastModified":"2026-01-01T00:04:46.000Z","location":"http://localhost/api/v3/scim/v2/Users/4e7890d1-732e-4999-8025-a2fe95260bb1","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6pt16a-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/4e7890d1-732e-4999-8025-a2fe95260bb1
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
      - github-ghes.users.deleted-unlisted
    url: http://localhost/api/v3/scim/v2/Users/4e7890d1-732e-4999-8025-a2fe95260bb1
    method: DELETE
  response:
    body: ""
    headers:
      Server:
      - scimproof
    status: No Content
    code: 204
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
      - github-ghes.users.deleted-unlisted
    url: http://localhost/api/v3/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx6pt16a-ada-ext%22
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

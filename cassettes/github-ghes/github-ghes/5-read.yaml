---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxqon00o","emails":[{"primary":true,"type":"work","value":"sp5mcwxqon00o-ada-mail@example.com"}],"externalId":"sp5mcwxqon00o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqon00o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.display-name
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqon00o","emails":[{"primary":true,"type":"work","value":"sp5mcwxqon00o-ada-mail@example.com"}],"externalId":"sp5mcwxqon00o-ada-ext","id":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f","meta":{"created":"2026-01-01T00:02:22.000Z","lastModified":"2026-01-01T00:02:22.000Z","location":"http://localhost/api/v3/scim/v2/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqon00o-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxqon00o2","emails":[{"primary":true,"type":"work","value":"sp5mcwxqon00o-ben-mail@example.com"}],"externalId":"sp5mcwxqon00o-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqon00o-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.display-name
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqon00o2","emails":[{"primary":true,"type":"work","value":"sp5mcwxqon00o-ben-mail@example.com"}],"externalId":"sp5mcwxqon00o-ben-ext","id":"f87d1663-ffeb-4e49-af53-c12203d74da9","meta":{"created":"2026-01-01T00:02:23.000Z","lastModified":"2026-01-01T00:02:23.000Z","location":"http://localhost/api/v3/scim/v2/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqon00o-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/f87d1663-ffeb-4e49-af53-c12203d74da9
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
      - github-ghes.filter.display-name
    url: http://localhost/api/v3/scim/v2/Users?filter=displayName%20eq%20%22Ada%20sp5mcwxqon00o%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxqon00o","emails":[{"primary":true,"type":"work","value":"sp5mcwxqon00o-ada-mail@example.com"}],"externalId":"sp5mcwxqon00o-ada-ext","id":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f","meta":{"created":"2026-01-01T00:02:22.000Z","lastModified":"2026-01-01T00:02:22.000Z","location":"http://localhost/api/v3/scim/v2/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqon00o-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxvt795z","emails":[{"primary":true,"type":"work","value":"sp5mcwxvt795z-ada-mail@example.com"}],"externalId":"sp5mcwxvt795z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvt795z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.external-id
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxvt795z","emails":[{"primary":true,"type":"work","value":"sp5mcwxvt795z-ada-mail@example.com"}],"externalId":"sp5mcwxvt795z-ada-ext","id":"1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","meta":{"created":"2026-01-01T00:02:18.000Z","lastModified":"2026-01-01T00:02:18.000Z","location":"http://localhost/api/v3/scim/v2/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvt795z-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxvt795z","emails":[{"primary":true,"type":"work","value":"sp5mcwxvt795z-ben-mail@example.com"}],"externalId":"sp5mcwxvt795z-ada-ext2","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvt795z-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.external-id
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxvt795z","emails":[{"primary":true,"type":"work","value":"sp5mcwxvt795z-ben-mail@example.com"}],"externalId":"sp5mcwxvt795z-ada-ext2","id":"88e538c7-89d1-42b2-8a81-1453feb7c70d","meta":{"created":"2026-01-01T00:02:19.000Z","lastModified":"2026-01-01T00:02:19.000Z","location":"http://localhost/api/v3/scim/v2/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvt795z-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d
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
      - github-ghes.filter.external-id
    url: http://localhost/api/v3/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxvt795z-ada-ext%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxvt795z","emails":[{"primary":true,"type":"work","value":"sp5mcwxvt795z-ada-mail@example.com"}],"externalId":"sp5mcwxvt795z-ada-ext","id":"1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","meta":{"created":"2026-01-01T00:02:18.000Z","lastModified":"2026-01-01T00:02:18.000Z","location":"http://localhost/api/v3/scim/v2/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvt795z-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxctimkz","emails":[{"primary":true,"type":"work","value":"sp5mcwxctimkz-ada-mail@example.com"}],"externalId":"sp5mcwxctimkz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxctimkz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.id
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxctimkz","emails":[{"primary":true,"type":"work","value":"sp5mcwxctimkz-ada-mail@example.com"}],"externalId":"sp5mcwxctimkz-ada-ext","id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:02:10.000Z","lastModified":"2026-01-01T00:02:10.000Z","location":"http://localhost/api/v3/scim/v2/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxctimkz-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/2bdfdfb2-7455-49c6-952f-173cd34852df
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxctimkz","emails":[{"primary":true,"type":"work","value":"sp5mcwxctimkz-ben-mail@example.com"}],"externalId":"sp5mcwxctimkz-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxctimkz-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.id
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxctimkz","emails":[{"primary":true,"type":"work","value":"sp5mcwxctimkz-ben-mail@example.com"}],"externalId":"sp5mcwxctimkz-ben-ext","id":"b4ebe274-3782-4d88-bc50-82e75e28f781","meta":{"created":"2026-01-01T00:02:11.000Z","lastModified":"2026-01-01T00:02:11.000Z","location":"http://localhost/api/v3/scim/v2/Users/b4ebe274-3782-4d88-bc50-82e75e28f781","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxctimkz-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/b4ebe274-3782-4d88-bc50-82e75e28f781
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
      - github-ghes.filter.id
    url: http://localhost/api/v3/scim/v2/Users?filter=id%20eq%20%222bdfdfb2-7455-49c6-952f-173cd34852df%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxctimkz","emails":[{"primary":true,"type":"work","value":"sp5mcwxctimkz-ada-mail@example.com"}],"externalId":"sp5mcwxctimkz-ada-ext","id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:02:10.000Z","lastModified":"2026-01-01T00:02:10.000Z","location":"http://localhost/api/v3/scim/v2/Users/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxctimkz-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxp24ax","emails":[{"primary":true,"type":"work","value":"sp5mcwxxp24ax-ada-mail@example.com"}],"externalId":"sp5mcwxxp24ax-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxp24ax-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.one-condition
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxp24ax","emails":[{"primary":true,"type":"work","value":"sp5mcwxxp24ax-ada-mail@example.com"}],"externalId":"sp5mcwxxp24ax-ada-ext","id":"5b4f71bd-8200-49a7-929a-c141b3cf5bd0","meta":{"created":"2026-01-01T00:04:34.000Z","lastModified":"2026-01-01T00:04:34.000Z","location":"http://localhost/api/v3/scim/v2/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxp24ax-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxxp24ax","emails":[{"primary":true,"type":"work","value":"sp5mcwxxp24ax-ben-mail@example.com"}],"externalId":"sp5mcwxxp24ax-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxp24ax-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.one-condition
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxxp24ax","emails":[{"primary":true,"type":"work","value":"sp5mcwxxp24ax-ben-mail@example.com"}],"externalId":"sp5mcwxxp24ax-ben-ext","id":"063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","meta":{"created":"2026-01-01T00:04:35.000Z","lastModified":"2026-01-01T00:04:35.000Z","location":"http://localhost/api/v3/scim/v2/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxp24ax-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy sp5mcwxxp24ax","emails":[{"primary":true,"type":"work","value":"sp5mcwxxp24ax-cy-mail@example.com"}],"externalId":"sp5mcwxxp24ax-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxp24ax-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.one-condition
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Cy sp5mcwxxp24ax","emails":[{"primary":true,"type":"work","value":"sp5mcwxxp24ax-cy-mail@example.com"}],"externalId":"sp5mcwxxp24ax-cy-ext","id":"4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","meta":{"created":"2026-01-01T00:04:36.000Z","lastModified":"2026-01-01T00:04:36.000Z","location":"http://localhost/api/v3/scim/v2/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxp24ax-cy@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc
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
      - github-ghes.filter.one-condition
    url: http://localhost/api/v3/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxxp24ax-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxxp24ax-ben%40example.com%22
    method: GET
  response:
    body: |
      {"detail":"a filter is one comparison such as id eq \"…\", with double quotes, on id, userName, externalId, displayName","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"a filter is one comparison such as id eq \"…\", with double quotes, on id, userName, externalId, displayName","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidFilter","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx1zlbpu","emails":[{"primary":true,"type":"work","value":"sp5mcwx1zlbpu-ada-mail@example.com"}],"externalId":"sp5mcwx1zlbpu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1zlbpu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.username
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1zlbpu","emails":[{"primary":true,"type":"work","value":"sp5mcwx1zlbpu-ada-mail@example.com"}],"externalId":"sp5mcwx1zlbpu-ada-ext","id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","meta":{"created":"2026-01-01T00:02:14.000Z","lastModified":"2026-01-01T00:02:14.000Z","location":"http://localhost/api/v3/scim/v2/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1zlbpu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwx1zlbpu","emails":[{"primary":true,"type":"work","value":"sp5mcwx1zlbpu-ben-mail@example.com"}],"externalId":"sp5mcwx1zlbpu-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"xsp5mcwx1zlbpu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.username
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx1zlbpu","emails":[{"primary":true,"type":"work","value":"sp5mcwx1zlbpu-ben-mail@example.com"}],"externalId":"sp5mcwx1zlbpu-ben-ext","id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","meta":{"created":"2026-01-01T00:02:15.000Z","lastModified":"2026-01-01T00:02:15.000Z","location":"http://localhost/api/v3/scim/v2/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"xsp5mcwx1zlbpu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0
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
      - github-ghes.filter.username
    url: http://localhost/api/v3/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx1zlbpu-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwx1zlbpu","emails":[{"primary":true,"type":"work","value":"sp5mcwx1zlbpu-ada-mail@example.com"}],"externalId":"sp5mcwx1zlbpu-ada-ext","id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","meta":{"created":"2026-01-01T00:02:14.000Z","lastModified":"2026-01-01T00:02:14.000Z","location":"http://localhost/api/v3/scim/v2/Users/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1zlbpu-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxvm97ko","emails":[{"primary":true,"type":"work","value":"sp5mcwxvm97ko-ada-mail@example.com"}],"externalId":"sp5mcwxvm97ko-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvm97ko-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.list.new-user
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxvm97ko","emails":[{"primary":true,"type":"work","value":"sp5mcwxvm97ko-ada-mail@example.com"}],"externalId":"sp5mcwxvm97ko-ada-ext","id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","meta":{"created":"2026-01-01T00:03:44.000Z","lastModified":"2026-01-01T00:03:44.000Z","location":"http://localhost/api/v3/scim/v2/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvm97ko-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a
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
      - github-ghes.list.new-user
    url: http://localhost/api/v3/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxvm97ko-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxvm97ko","emails":[{"primary":true,"type":"work","value":"sp5mcwxvm97ko-ada-mail@example.com"}],"externalId":"sp5mcwxvm97ko-ada-ext","id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","meta":{"created":"2026-01-01T00:03:44.000Z","lastModified":"2026-01-01T00:03:44.000Z","location":"http://localhost/api/v3/scim/v2/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvm97ko-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      - github-ghes.list.no-match
    url: http://localhost/api/v3/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxx2cbt3-nobody%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwxyb1rtg","emails":[{"primary":true,"type":"work","value":"sp5mcwxyb1rtg-ada-mail@example.com"}],"externalId":"sp5mcwxyb1rtg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyb1rtg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.list.whole-has-suspended
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxyb1rtg","emails":[{"primary":true,"type":"work","value":"sp5mcwxyb1rtg-ada-mail@example.com"}],"externalId":"sp5mcwxyb1rtg-ada-ext","id":"098f3b78-db74-41ae-8589-b654f372bc3e","meta":{"created":"2026-01-01T00:05:24.000Z","lastModified":"2026-01-01T00:05:24.000Z","location":"http://localhost/api/v3/scim/v2/Users/098f3b78-db74-41ae-8589-b654f372bc3e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyb1rtg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/098f3b78-db74-41ae-8589-b654f372bc3e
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
      - github-ghes.list.whole-has-suspended
    url: http://localhost/api/v3/scim/v2/Users/098f3b78-db74-41ae-8589-b654f372bc3e
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxyb1rtg","emails":[{"primary":true,"type":"work","value":"sp5mcwxyb1rtg-ada-mail@example.com"}],"externalId":"sp5mcwxyb1rtg-ada-ext","id":"098f3b78-db74-41ae-8589-b654f372bc3e","meta":{"created":"2026-01-01T00:05:24.000Z","lastModified":"2026-01-01T00:05:25.000Z","location":"http://localhost/api/v3/scim/v2/Users/098f3b78-db74-41ae-8589-b654f372bc3e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyb1rtg-ada@example.com"}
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
      - github-ghes.list.whole-has-suspended
    url: http://localhost/api/v3/scim/v2/Users/098f3b78-db74-41ae-8589-b654f372bc3e
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxyb1rtg","emails":[{"primary":true,"type":"work","value":"sp5mcwxyb1rtg-ada-mail@example.com"}],"externalId":"sp5mcwxyb1rtg-ada-ext","id":"098f3b78-db74-41ae-8589-b654f372bc3e","meta":{"created":"2026-01-01T00:05:24.000Z","lastModified":"2026-01-01T00:05:25.000Z","location":"http://localhost/api/v3/scim/v2/Users/098f3b78-db74-41ae-8589-b654f372bc3e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyb1rtg-ada@example.com"}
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
      - github-ghes.list.whole-has-suspended
    url: http://localhost/api/v3/scim/v2/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":false,"displayName":"Ada sp5mcwxyb1rtg","emails":[{"primary":true,"type":"work","value":"sp5mcwxyb1rtg-ada-mail@example.com"}],"externalId":"sp5mcwxyb1rtg-ada-ext","id":"098f3b78-db74-41ae-8589-b654f372bc3e","meta":{"created":"2026-01-01T00:05:24.000Z","lastModified":"2026-01-01T00:05:25.000Z","location":"http://localhost/api/v3/scim/v2/Users/098f3b78-db74-41ae-8589-b654f372bc3e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyb1rtg-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      - github-ghes.list.whole-has-suspended
    url: http://localhost/api/v3/scim/v2/Users?startIndex=1&count=100
    method: GET
  response:
    body: |
      {"Resources":[{"active":false,"displayName":"Ada sp5mcwxyb1rtg","emails":[{"primary":true,"type":"work","value":"sp5mcwxyb1rtg-ada-mail@example.com"}],"externalId":"sp5mcwxyb1rtg-ada-ext","id":"098f3b78-db74-41ae-8589-b654f372bc3e","meta":{"created":"2026-01-01T00:05:24.000Z","lastModified":"2026-01-01T00:05:25.000Z","location":"http://localhost/api/v3/scim/v2/Users/098f3b78-db74-41ae-8589-b654f372bc3e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyb1rtg-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxbkdyib","emails":[{"primary":true,"type":"work","value":"sp5mcwxbkdyib-ada-mail@example.com"}],"externalId":"sp5mcwxbkdyib-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbkdyib-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.list.whole-lacks-deleted
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbkdyib","emails":[{"primary":true,"type":"work","value":"sp5mcwxbkdyib-ada-mail@example.com"}],"externalId":"sp5mcwxbkdyib-ada-ext","id":"7753596b-23c2-4027-b048-bb8d6cbc5778","meta":{"created":"2026-01-01T00:05:27.000Z","lastModified":"2026-01-01T00:05:27.000Z","location":"http://localhost/api/v3/scim/v2/Users/7753596b-23c2-4027-b048-bb8d6cbc5778","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbkdyib-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/7753596b-23c2-4027-b048-bb8d6cbc5778
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxbkdyib","emails":[{"primary":true,"type":"work","value":"sp5mcwxbkdyib-ben-mail@example.com"}],"externalId":"sp5mcwxbkdyib-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbkdyib-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.list.whole-lacks-deleted
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxbkdyib","emails":[{"primary":true,"type":"work","value":"sp5mcwxbkdyib-ben-mail@example.com"}],"externalId":"sp5mcwxbkdyib-ben-ext","id":"415f3be2-565a-412d-9299-cd05b3402a33","meta":{"created":"2026-01-01T00:05:28.000Z","lastModified":"2026-01-01T00:05:28.000Z","location":"http://localhost/api/v3/scim/v2/Users/415f3be2-565a-412d-9299-cd05b3402a33","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbkdyib-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/415f3be2-565a-412d-9299-cd05b3402a33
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
      - github-ghes.list.whole-lacks-deleted
    url: http://localhost/api/v3/scim/v2/Users/415f3be2-565a-412d-9299-cd05b3402a33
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
      - github-ghes.list.whole-lacks-deleted
    url: http://localhost/api/v3/scim/v2/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxbkdyib","emails":[{"primary":true,"type":"work","value":"sp5mcwxbkdyib-ada-mail@example.com"}],"externalId":"sp5mcwxbkdyib-ada-ext","id":"7753596b-23c2-4027-b048-bb8d6cbc5778","meta":{"created":"2026-01-01T00:05:27.000Z","lastModified":"2026-01-01T00:05:27.000Z","location":"http://localhost/api/v3/scim/v2/Users/7753596b-23c2-4027-b048-bb8d6cbc5778","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbkdyib-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      - github-ghes.list.whole-lacks-deleted
    url: http://localhost/api/v3/scim/v2/Users?startIndex=1&count=100
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxbkdyib","emails":[{"primary":true,"type":"work","value":"sp5mcwxbkdyib-ada-mail@example.com"}],"externalId":"sp5mcwxbkdyib-ada-ext","id":"7753596b-23c2-4027-b048-bb8d6cbc5778","meta":{"created":"2026-01-01T00:05:27.000Z","lastModified":"2026-01-01T00:05:27.000Z","location":"http://localhost/api/v3/scim/v2/Users/7753596b-23c2-4027-b048-bb8d6cbc5778","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbkdyib-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n1","externalId":"sp5mcwxo1m7xp-n1-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n1","externalId":"sp5mcwxo1m7xp-n1-ext","id":"0887165d-7618-4d77-b4ba-8ba10662b45e","members":[],"meta":{"created":"2026-01-01T00:06:37.000Z","lastModified":"2026-01-01T00:06:37.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0887165d-7618-4d77-b4ba-8ba10662b45e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/0887165d-7618-4d77-b4ba-8ba10662b45e
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n2","externalId":"sp5mcwxo1m7xp-n2-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n2","externalId":"sp5mcwxo1m7xp-n2-ext","id":"cb106b96-d476-4d06-bcb2-a9e2a47c448f","members":[],"meta":{"created":"2026-01-01T00:06:38.000Z","lastModified":"2026-01-01T00:06:38.000Z","location":"http://localhost/api/v3/scim/v2/Groups/cb106b96-d476-4d06-bcb2-a9e2a47c448f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/cb106b96-d476-4d06-bcb2-a9e2a47c448f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n3","externalId":"sp5mcwxo1m7xp-n3-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n3","externalId":"sp5mcwxo1m7xp-n3-ext","id":"1ee16a41-cfcb-4055-9e8c-3d0750ea947b","members":[],"meta":{"created":"2026-01-01T00:06:39.000Z","lastModified":"2026-01-01T00:06:39.000Z","location":"http://localhost/api/v3/scim/v2/Groups/1ee16a41-cfcb-4055-9e8c-3d0750ea947b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/1ee16a41-cfcb-4055-9e8c-3d0750ea947b
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n4","externalId":"sp5mcwxo1m7xp-n4-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n4","externalId":"sp5mcwxo1m7xp-n4-ext","id":"f8601b66-5f5f-4f5c-84ad-77edcd49cbdc","members":[],"meta":{"created":"2026-01-01T00:06:40.000Z","lastModified":"2026-01-01T00:06:40.000Z","location":"http://localhost/api/v3/scim/v2/Groups/f8601b66-5f5f-4f5c-84ad-77edcd49cbdc","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/f8601b66-5f5f-4f5c-84ad-77edcd49cbdc
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n5","externalId":"sp5mcwxo1m7xp-n5-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n5","externalId":"sp5mcwxo1m7xp-n5-ext","id":"2ce76f1e-0ce2-4100-8c24-19e0b5ccf176","members":[],"meta":{"created":"2026-01-01T00:06:41.000Z","lastModified":"2026-01-01T00:06:41.000Z","location":"http://localhost/api/v3/scim/v2/Groups/2ce76f1e-0ce2-4100-8c24-19e0b5ccf176","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/2ce76f1e-0ce2-4100-8c24-19e0b5ccf176
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n6","externalId":"sp5mcwxo1m7xp-n6-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n6","externalId":"sp5mcwxo1m7xp-n6-ext","id":"2d557462-281b-4423-82b0-953944eb1a7c","members":[],"meta":{"created":"2026-01-01T00:06:42.000Z","lastModified":"2026-01-01T00:06:42.000Z","location":"http://localhost/api/v3/scim/v2/Groups/2d557462-281b-4423-82b0-953944eb1a7c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/2d557462-281b-4423-82b0-953944eb1a7c
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n7","externalId":"sp5mcwxo1m7xp-n7-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n7","externalId":"sp5mcwxo1m7xp-n7-ext","id":"b6bb4ea6-bab8-4f2f-9f4f-6111abbd7ec6","members":[],"meta":{"created":"2026-01-01T00:06:43.000Z","lastModified":"2026-01-01T00:06:43.000Z","location":"http://localhost/api/v3/scim/v2/Groups/b6bb4ea6-bab8-4f2f-9f4f-6111abbd7ec6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/b6bb4ea6-bab8-4f2f-9f4f-6111abbd7ec6
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n8","externalId":"sp5mcwxo1m7xp-n8-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n8","externalId":"sp5mcwxo1m7xp-n8-ext","id":"2fb595a6-47b5-4ff3-9b55-2e4fcaff1e8a","members":[],"meta":{"created":"2026-01-01T00:06:44.000Z","lastModified":"2026-01-01T00:06:44.000Z","location":"http://localhost/api/v3/scim/v2/Groups/2fb595a6-47b5-4ff3-9b55-2e4fcaff1e8a","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/2fb595a6-47b5-4ff3-9b55-2e4fcaff1e8a
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n9","externalId":"sp5mcwxo1m7xp-n9-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n9","externalId":"sp5mcwxo1m7xp-n9-ext","id":"0c4d1299-b625-41f5-b4c0-c1f8c256f673","members":[],"meta":{"created":"2026-01-01T00:06:45.000Z","lastModified":"2026-01-01T00:06:45.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0c4d1299-b625-41f5-b4c0-c1f8c256f673","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/0c4d1299-b625-41f5-b4c0-c1f8c256f673
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n10","externalId":"sp5mcwxo1m7xp-n10-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n10","externalId":"sp5mcwxo1m7xp-n10-ext","id":"70abe66d-944e-4617-98dc-3b481c97aa4f","members":[],"meta":{"created":"2026-01-01T00:06:46.000Z","lastModified":"2026-01-01T00:06:46.000Z","location":"http://localhost/api/v3/scim/v2/Groups/70abe66d-944e-4617-98dc-3b481c97aa4f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/70abe66d-944e-4617-98dc-3b481c97aa4f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n11","externalId":"sp5mcwxo1m7xp-n11-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n11","externalId":"sp5mcwxo1m7xp-n11-ext","id":"110695bf-955f-4712-b8ae-6953112e296f","members":[],"meta":{"created":"2026-01-01T00:06:47.000Z","lastModified":"2026-01-01T00:06:47.000Z","location":"http://localhost/api/v3/scim/v2/Groups/110695bf-955f-4712-b8ae-6953112e296f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/110695bf-955f-4712-b8ae-6953112e296f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n12","externalId":"sp5mcwxo1m7xp-n12-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n12","externalId":"sp5mcwxo1m7xp-n12-ext","id":"39ee7622-237a-459d-82d5-7ee1a6fb72fd","members":[],"meta":{"created":"2026-01-01T00:06:48.000Z","lastModified":"2026-01-01T00:06:48.000Z","location":"http://localhost/api/v3/scim/v2/Groups/39ee7622-237a-459d-82d5-7ee1a6fb72fd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/39ee7622-237a-459d-82d5-7ee1a6fb72fd
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n13","externalId":"sp5mcwxo1m7xp-n13-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n13","externalId":"sp5mcwxo1m7xp-n13-ext","id":"7170997b-7470-428d-83d4-63aa06701d82","members":[],"meta":{"created":"2026-01-01T00:06:49.000Z","lastModified":"2026-01-01T00:06:49.000Z","location":"http://localhost/api/v3/scim/v2/Groups/7170997b-7470-428d-83d4-63aa06701d82","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/7170997b-7470-428d-83d4-63aa06701d82
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n14","externalId":"sp5mcwxo1m7xp-n14-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n14","externalId":"sp5mcwxo1m7xp-n14-ext","id":"204afb4d-b68d-4141-873a-528ba6b7aedc","members":[],"meta":{"created":"2026-01-01T00:06:50.000Z","lastModified":"2026-01-01T00:06:50.000Z","location":"http://localhost/api/v3/scim/v2/Groups/204afb4d-b68d-4141-873a-528ba6b7aedc","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/204afb4d-b68d-4141-873a-528ba6b7aedc
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n15","externalId":"sp5mcwxo1m7xp-n15-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n15","externalId":"sp5mcwxo1m7xp-n15-ext","id":"c90f09b1-8d2c-45f0-b7b7-28b3dee9cba5","members":[],"meta":{"created":"2026-01-01T00:06:51.000Z","lastModified":"2026-01-01T00:06:51.000Z","location":"http://localhost/api/v3/scim/v2/Groups/c90f09b1-8d2c-45f0-b7b7-28b3dee9cba5","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/c90f09b1-8d2c-45f0-b7b7-28b3dee9cba5
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n16","externalId":"sp5mcwxo1m7xp-n16-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n16","externalId":"sp5mcwxo1m7xp-n16-ext","id":"014977ac-f203-4830-bcc9-7721b2253d08","members":[],"meta":{"created":"2026-01-01T00:06:52.000Z","lastModified":"2026-01-01T00:06:52.000Z","location":"http://localhost/api/v3/scim/v2/Groups/014977ac-f203-4830-bcc9-7721b2253d08","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/014977ac-f203-4830-bcc9-7721b2253d08
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n17","externalId":"sp5mcwxo1m7xp-n17-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n17","externalId":"sp5mcwxo1m7xp-n17-ext","id":"4388f69c-9d2a-44d8-bdce-c2c6c72f69b0","members":[],"meta":{"created":"2026-01-01T00:06:53.000Z","lastModified":"2026-01-01T00:06:53.000Z","location":"http://localhost/api/v3/scim/v2/Groups/4388f69c-9d2a-44d8-bdce-c2c6c72f69b0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/4388f69c-9d2a-44d8-bdce-c2c6c72f69b0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n18","externalId":"sp5mcwxo1m7xp-n18-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n18","externalId":"sp5mcwxo1m7xp-n18-ext","id":"69c03fa0-42a0-49e7-b857-89cbebaed086","members":[],"meta":{"created":"2026-01-01T00:06:54.000Z","lastModified":"2026-01-01T00:06:54.000Z","location":"http://localhost/api/v3/scim/v2/Groups/69c03fa0-42a0-49e7-b857-89cbebaed086","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/69c03fa0-42a0-49e7-b857-89cbebaed086
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n19","externalId":"sp5mcwxo1m7xp-n19-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n19","externalId":"sp5mcwxo1m7xp-n19-ext","id":"dcde019e-9c84-4942-99a0-552c658da3a0","members":[],"meta":{"created":"2026-01-01T00:06:55.000Z","lastModified":"2026-01-01T00:06:55.000Z","location":"http://localhost/api/v3/scim/v2/Groups/dcde019e-9c84-4942-99a0-552c658da3a0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/dcde019e-9c84-4942-99a0-552c658da3a0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n20","externalId":"sp5mcwxo1m7xp-n20-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n20","externalId":"sp5mcwxo1m7xp-n20-ext","id":"a7c65cc7-29a1-4493-864e-2d248af733f6","members":[],"meta":{"created":"2026-01-01T00:06:56.000Z","lastModified":"2026-01-01T00:06:56.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a7c65cc7-29a1-4493-864e-2d248af733f6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/a7c65cc7-29a1-4493-864e-2d248af733f6
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n21","externalId":"sp5mcwxo1m7xp-n21-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n21","externalId":"sp5mcwxo1m7xp-n21-ext","id":"e17be495-997f-46b6-a9e5-b00fb01e2050","members":[],"meta":{"created":"2026-01-01T00:06:57.000Z","lastModified":"2026-01-01T00:06:57.000Z","location":"http://localhost/api/v3/scim/v2/Groups/e17be495-997f-46b6-a9e5-b00fb01e2050","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/e17be495-997f-46b6-a9e5-b00fb01e2050
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n22","externalId":"sp5mcwxo1m7xp-n22-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n22","externalId":"sp5mcwxo1m7xp-n22-ext","id":"19d5b9bd-b512-4d7d-9944-9c2b25a411d5","members":[],"meta":{"created":"2026-01-01T00:06:58.000Z","lastModified":"2026-01-01T00:06:58.000Z","location":"http://localhost/api/v3/scim/v2/Groups/19d5b9bd-b512-4d7d-9944-9c2b25a411d5","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/19d5b9bd-b512-4d7d-9944-9c2b25a411d5
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n23","externalId":"sp5mcwxo1m7xp-n23-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n23","externalId":"sp5mcwxo1m7xp-n23-ext","id":"fd4cb6a3-8e7b-4c0b-b568-cf30aabaadf7","members":[],"meta":{"created":"2026-01-01T00:06:59.000Z","lastModified":"2026-01-01T00:06:59.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fd4cb6a3-8e7b-4c0b-b568-cf30aabaadf7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/fd4cb6a3-8e7b-4c0b-b568-cf30aabaadf7
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n24","externalId":"sp5mcwxo1m7xp-n24-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n24","externalId":"sp5mcwxo1m7xp-n24-ext","id":"e1c4c8b9-2d50-4841-8ce2-ae6eaffe24ad","members":[],"meta":{"created":"2026-01-01T00:07:00.000Z","lastModified":"2026-01-01T00:07:00.000Z","location":"http://localhost/api/v3/scim/v2/Groups/e1c4c8b9-2d50-4841-8ce2-ae6eaffe24ad","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/e1c4c8b9-2d50-4841-8ce2-ae6eaffe24ad
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n25","externalId":"sp5mcwxo1m7xp-n25-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n25","externalId":"sp5mcwxo1m7xp-n25-ext","id":"c08f9379-69b8-42d5-9880-d645a6391a94","members":[],"meta":{"created":"2026-01-01T00:07:01.000Z","lastModified":"2026-01-01T00:07:01.000Z","location":"http://localhost/api/v3/scim/v2/Groups/c08f9379-69b8-42d5-9880-d645a6391a94","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/c08f9379-69b8-42d5-9880-d645a6391a94
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n26","externalId":"sp5mcwxo1m7xp-n26-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n26","externalId":"sp5mcwxo1m7xp-n26-ext","id":"c601c81f-aa07-4474-9562-fd9f908dd60c","members":[],"meta":{"created":"2026-01-01T00:07:02.000Z","lastModified":"2026-01-01T00:07:02.000Z","location":"http://localhost/api/v3/scim/v2/Groups/c601c81f-aa07-4474-9562-fd9f908dd60c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/c601c81f-aa07-4474-9562-fd9f908dd60c
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n27","externalId":"sp5mcwxo1m7xp-n27-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n27","externalId":"sp5mcwxo1m7xp-n27-ext","id":"48761dd0-8e10-45cf-b798-291c8bb3cbc4","members":[],"meta":{"created":"2026-01-01T00:07:03.000Z","lastModified":"2026-01-01T00:07:03.000Z","location":"http://localhost/api/v3/scim/v2/Groups/48761dd0-8e10-45cf-b798-291c8bb3cbc4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/48761dd0-8e10-45cf-b798-291c8bb3cbc4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n28","externalId":"sp5mcwxo1m7xp-n28-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n28","externalId":"sp5mcwxo1m7xp-n28-ext","id":"9d9ab946-c4e6-4d46-90c8-6bc33dec3a5d","members":[],"meta":{"created":"2026-01-01T00:07:04.000Z","lastModified":"2026-01-01T00:07:04.000Z","location":"http://localhost/api/v3/scim/v2/Groups/9d9ab946-c4e6-4d46-90c8-6bc33dec3a5d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/9d9ab946-c4e6-4d46-90c8-6bc33dec3a5d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n29","externalId":"sp5mcwxo1m7xp-n29-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n29","externalId":"sp5mcwxo1m7xp-n29-ext","id":"6aeeab85-7f4e-4b32-82b0-ab9eee355b00","members":[],"meta":{"created":"2026-01-01T00:07:05.000Z","lastModified":"2026-01-01T00:07:05.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6aeeab85-7f4e-4b32-82b0-ab9eee355b00","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/6aeeab85-7f4e-4b32-82b0-ab9eee355b00
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n30","externalId":"sp5mcwxo1m7xp-n30-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n30","externalId":"sp5mcwxo1m7xp-n30-ext","id":"c406eb95-1885-4ac2-8f55-c5bacb14bdf1","members":[],"meta":{"created":"2026-01-01T00:07:06.000Z","lastModified":"2026-01-01T00:07:06.000Z","location":"http://localhost/api/v3/scim/v2/Groups/c406eb95-1885-4ac2-8f55-c5bacb14bdf1","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/c406eb95-1885-4ac2-8f55-c5bacb14bdf1
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1m7xp-n31","externalId":"sp5mcwxo1m7xp-n31-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxo1m7xp-n31","externalId":"sp5mcwxo1m7xp-n31-ext","id":"d39a32c5-a0c4-466b-910f-e1521290d113","members":[],"meta":{"created":"2026-01-01T00:07:07.000Z","lastModified":"2026-01-01T00:07:07.000Z","location":"http://localhost/api/v3/scim/v2/Groups/d39a32c5-a0c4-466b-910f-e1521290d113","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/d39a32c5-a0c4-466b-910f-e1521290d113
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
      - github-ghes.paging.groups-default
    url: http://localhost/api/v3/scim/v2/Groups
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxo1m7xp-n1","externalId":"sp5mcwxo1m7xp-n1-ext","id":"0887165d-7618-4d77-b4ba-8ba10662b45e","members":[],"meta":{"created":"2026-01-01T00:06:37.000Z","lastModified":"2026-01-01T00:06:37.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0887165d-7618-4d77-b4ba-8ba10662b45e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n2","externalId":"sp5mcwxo1m7xp-n2-ext","id":"cb106b96-d476-4d06-bcb2-a9e2a47c448f","members":[],"meta":{"created":"2026-01-01T00:06:38.000Z","lastModified":"2026-01-01T00:06:38.000Z","location":"http://localhost/api/v3/scim/v2/Groups/cb106b96-d476-4d06-bcb2-a9e2a47c448f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n3","externalId":"sp5mcwxo1m7xp-n3-ext","id":"1ee16a41-cfcb-4055-9e8c-3d0750ea947b","members":[],"meta":{"created":"2026-01-01T00:06:39.000Z","lastModified":"2026-01-01T00:06:39.000Z","location":"http://localhost/api/v3/scim/v2/Groups/1ee16a41-cfcb-4055-9e8c-3d0750ea947b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n4","externalId":"sp5mcwxo1m7xp-n4-ext","id":"f8601b66-5f5f-4f5c-84ad-77edcd49cbdc","members":[],"meta":{"created":"2026-01-01T00:06:40.000Z","lastModified":"2026-01-01T00:06:40.000Z","location":"http://localhost/api/v3/scim/v2/Groups/f8601b66-5f5f-4f5c-84ad-77edcd49cbdc","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n5","externalId":"sp5mcwxo1m7xp-n5-ext","id":"2ce76f1e-0ce2-4100-8c24-19e0b5ccf176","members":[],"meta":{"created":"2026-01-01T00:06:41.000Z","lastModified":"2026-01-01T00:06:41.000Z","location":"http://localhost/api/v3/scim/v2/Groups/2ce76f1e-0ce2-4100-8c24-19e0b5ccf176","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n6","externalId":"sp5mcwxo1m7xp-n6-ext","id":"2d557462-281b-4423-82b0-953944eb1a7c","members":[],"meta":{"created":"2026-01-01T00:06:42.000Z","lastModified":"2026-01-01T00:06:42.000Z","location":"http://localhost/api/v3/scim/v2/Groups/2d557462-281b-4423-82b0-953944eb1a7c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n7","externalId":"sp5mcwxo1m7xp-n7-ext","id":"b6bb4ea6-bab8-4f2f-9f4f-6111abbd7ec6","members":[],"meta":{"created":"2026-01-01T00:06:43.000Z","lastModified":"2026-01-01T00:06:43.000Z","location":"http://localhost/api/v3/scim/v2/Groups/b6bb4ea6-bab8-4f2f-9f4f-6111abbd7ec6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n8","externalId":"sp5mcwxo1m7xp-n8-ext","id":"2fb595a6-47b5-4ff3-9b55-2e4fcaff1e8a","members":[],"meta":{"created":"2026-01-01T00:06:44.000Z","lastModified":"2026-01-01T00:06:44.000Z","location":"http://localhost/api/v3/scim/v2/Groups/2fb595a6-47b5-4ff3-9b55-2e4fcaff1e8a","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n9","externalId":"sp5mcwxo1m7xp-n9-ext","id":"0c4d1299-b625-41f5-b4c0-c1f8c256f673","members":[],"meta":{"created":"2026-01-01T00:06:45.000Z","lastModified":"2026-01-01T00:06:45.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0c4d1299-b625-41f5-b4c0-c1f8c256f673","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n10","externalId":"sp5mcwxo1m7xp-n10-ext","id":"70abe66d-944e-4617-98dc-3b481c97aa4f","members":[],"meta":{"created":"2026-01-01T00:06:46.000Z","lastModified":"2026-01-01T00:06:46.000Z","location":"http://localhost/api/v3/scim/v2/Groups/70abe66d-944e-4617-98dc-3b481c97aa4f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n11","externalId":"sp5mcwxo1m7xp-n11-ext","id":"110695bf-955f-4712-b8ae-6953112e296f","members":[],"meta":{"created":"2026-01-01T00:06:47.000Z","lastModified":"2026-01-01T00:06:47.000Z","location":"http://localhost/api/v3/scim/v2/Groups/110695bf-955f-4712-b8ae-6953112e296f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n12","externalId":"sp5mcwxo1m7xp-n12-ext","id":"39ee7622-237a-459d-82d5-7ee1a6fb72fd","members":[],"meta":{"created":"2026-01-01T00:06:48.000Z","lastModified":"2026-01-01T00:06:48.000Z","location":"http://localhost/api/v3/scim/v2/Groups/39ee7622-237a-459d-82d5-7ee1a6fb72fd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n13","externalId":"sp5mcwxo1m7xp-n13-ext","id":"7170997b-7470-428d-83d4-63aa06701d82","members":[],"meta":{"created":"2026-01-01T00:06:49.000Z","lastModified":"2026-01-01T00:06:49.000Z","location":"http://localhost/api/v3/scim/v2/Groups/7170997b-7470-428d-83d4-63aa06701d82","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n14","externalId":"sp5mcwxo1m7xp-n14-ext","id":"204afb4d-b68d-4141-873a-528ba6b7aedc","members":[],"meta":{"created":"2026-01-01T00:06:50.000Z","lastModified":"2026-01-01T00:06:50.000Z","location":"http://localhost/api/v3/scim/v2/Groups/204afb4d-b68d-4141-873a-528ba6b7aedc","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n15","externalId":"sp5mcwxo1m7xp-n15-ext","id":"c90f09b1-8d2c-45f0-b7b7-28b3dee9cba5","members":[],"meta":{"created":"2026-01-01T00:06:51.000Z","lastModified":"2026-01-01T00:06:51.000Z","location":"http://localhost/api/v3/scim/v2/Groups/c90f09b1-8d2c-45f0-b7b7-28b3dee9cba5","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n16","externalId":"sp5mcwxo1m7xp-n16-ext","id":"014977ac-f203-4830-bcc9-7721b2253d08","members":[],"meta":{"created":"2026-01-01T00:06:52.000Z","lastModified":"2026-01-01T00:06:52.000Z","location":"http://localhost/api/v3/scim/v2/Groups/014977ac-f203-4830-bcc9-7721b2253d08","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n17","externalId":"sp5mcwxo1m7xp-n17-ext","id":"4388f69c-9d2a-44d8-bdce-c2c6c72f69b0","members":[],"meta":{"created":"2026-01-01T00:06:53.000Z","lastModified":"2026-01-01T00:06:53.000Z","location":"http://localhost/api/v3/scim/v2/Groups/4388f69c-9d2a-44d8-bdce-c2c6c72f69b0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n18","externalId":"sp5mcwxo1m7xp-n18-ext","id":"69c03fa0-42a0-49e7-b857-89cbebaed086","members":[],"meta":{"created":"2026-01-01T00:06:54.000Z","lastModified":"2026-01-01T00:06:54.000Z","location":"http://localhost/api/v3/scim/v2/Groups/69c03fa0-42a0-49e7-b857-89cbebaed086","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n19","externalId":"sp5mcwxo1m7xp-n19-ext","id":"dcde019e-9c84-4942-99a0-552c658da3a0","members":[],"meta":{"created":"2026-01-01T00:06:55.000Z","lastModified":"2026-01-01T00:06:55.000Z","location":"http://localhost/api/v3/scim/v2/Groups/dcde019e-9c84-4942-99a0-552c658da3a0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n20","externalId":"sp5mcwxo1m7xp-n20-ext","id":"a7c65cc7-29a1-4493-864e-2d248af733f6","members":[],"meta":{"created":"2026-01-01T00:06:56.000Z","lastModified":"2026-01-01T00:06:56.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a7c65cc7-29a1-4493-864e-2d248af733f6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n21","externalId":"sp5mcwxo1m7xp-n21-ext","id":"e17be495-997f-46b6-a9e5-b00fb01e2050","members":[],"meta":{"created":"2026-01-01T00:06:57.000Z","lastModified":"2026-01-01T00:06:57.000Z","location":"http://localhost/api/v3/scim/v2/Groups/e17be495-997f-46b6-a9e5-b00fb01e2050","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n22","externalId":"sp5mcwxo1m7xp-n22-ext","id":"19d5b9bd-b512-4d7d-9944-9c2b25a411d5","members":[],"meta":{"created":"2026-01-01T00:06:58.000Z","lastModified":"2026-01-01T00:06:58.000Z","location":"http://localhost/api/v3/scim/v2/Groups/19d5b9bd-b512-4d7d-9944-9c2b25a411d5","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n23","externalId":"sp5mcwxo1m7xp-n23-ext","id":"fd4cb6a3-8e7b-4c0b-b568-cf30aabaadf7","members":[],"meta":{"created":"2026-01-01T00:06:59.000Z","lastModified":"2026-01-01T00:06:59.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fd4cb6a3-8e7b-4c0b-b568-cf30aabaadf7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n24","externalId":"sp5mcwxo1m7xp-n24-ext","id":"e1c4c8b9-2d50-4841-8ce2-ae6eaffe24ad","members":[],"meta":{"created":"2026-01-01T00:07:00.000Z","lastModified":"2026-01-01T00:07:00.000Z","location":"http://localhost/api/v3/scim/v2/Groups/e1c4c8b9-2d50-4841-8ce2-ae6eaffe24ad","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n25","externalId":"sp5mcwxo1m7xp-n25-ext","id":"c08f9379-69b8-42d5-9880-d645a6391a94","members":[],"meta":{"created":"2026-01-01T00:07:01.000Z","lastModified":"2026-01-01T00:07:01.000Z","location":"http://localhost/api/v3/scim/v2/Groups/c08f9379-69b8-42d5-9880-d645a6391a94","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n26","externalId":"sp5mcwxo1m7xp-n26-ext","id":"c601c81f-aa07-4474-9562-fd9f908dd60c","members":[],"meta":{"created":"2026-01-01T00:07:02.000Z","lastModified":"2026-01-01T00:07:02.000Z","location":"http://localhost/api/v3/scim/v2/Groups/c601c81f-aa07-4474-9562-fd9f908dd60c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n27","externalId":"sp5mcwxo1m7xp-n27-ext","id":"48761dd0-8e10-45cf-b798-291c8bb3cbc4","members":[],"meta":{"created":"2026-01-01T00:07:03.000Z","lastModified":"2026-01-01T00:07:03.000Z","location":"http://localhost/api/v3/scim/v2/Groups/48761dd0-8e10-45cf-b798-291c8bb3cbc4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n28","externalId":"sp5mcwxo1m7xp-n28-ext","id":"9d9ab946-c4e6-4d46-90c8-6bc33dec3a5d","members":[],"meta":{"created":"2026-01-01T00:07:04.000Z","lastModified":"2026-01-01T00:07:04.000Z","location":"http://localhost/api/v3/scim/v2/Groups/9d9ab946-c4e6-4d46-90c8-6bc33dec3a5d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n29","externalId":"sp5mcwxo1m7xp-n29-ext","id":"6aeeab85-7f4e-4b32-82b0-ab9eee355b00","members":[],"meta":{"created":"2026-01-01T00:07:05.000Z","lastModified":"2026-01-01T00:07:05.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6aeeab85-7f4e-4b32-82b0-ab9eee355b00","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxo1m7xp-n30","externalId":"sp5mcwxo1m7xp-n30-ext","id":"c406eb95-1885-4ac2-8f55-c5bacb14bdf1","members":[],"meta":{"created":"2026-01-01T00:07:06.000Z","lastModified":"2026-01-01T00:07:06.000Z","location":"http://localhost/api/v3/scim/v2/Groups/c406eb95-1885-4ac2-8f55-c5bacb14bdf1","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":30,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":31}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxx6wylu","emails":[{"primary":true,"type":"work","value":"sp5mcwxx6wylu-ada-mail@example.com"}],"externalId":"sp5mcwxx6wylu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx6wylu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx6wylu","emails":[{"primary":true,"type":"work","value":"sp5mcwxx6wylu-ada-mail@example.com"}],"externalId":"sp5mcwxx6wylu-ada-ext","id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","meta":{"created":"2026-01-01T00:05:20.000Z","lastModified":"2026-01-01T00:05:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/a9e90408-31d4-49c7-96a0-0a0406aab4cd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx6wylu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/a9e90408-31d4-49c7-96a0-0a0406aab4cd
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxx6wylu","emails":[{"primary":true,"type":"work","value":"sp5mcwxx6wylu-ben-mail@example.com"}],"externalId":"sp5mcwxx6wylu-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx6wylu-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxx6wylu","emails":[{"primary":true,"type":"work","value":"sp5mcwxx6wylu-ben-mail@example.com"}],"externalId":"sp5mcwxx6wylu-ben-ext","id":"ae4656dc-7264-4681-a6b2-e00445bc538b","meta":{"created":"2026-01-01T00:05:21.000Z","lastModified":"2026-01-01T00:05:21.000Z","location":"http://localhost/api/v3/scim/v2/Users/ae4656dc-7264-4681-a6b2-e00445bc538b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx6wylu-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/ae4656dc-7264-4681-a6b2-e00445bc538b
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
      - github-ghes.paging.users
    url: http://localhost/api/v3/scim/v2/Users?count=2
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxx6wylu","emails":[{"primary":true,"type":"work","value":"sp5mcwxx6wylu-ada-mail@example.com"}],"externalId":"sp5mcwxx6wylu-ada-ext","id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","meta":{"created":"2026-01-01T00:05:20.000Z","lastModified":"2026-01-01T00:05:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/a9e90408-31d4-49c7-96a0-0a0406aab4cd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx6wylu-ada@example.com"},{"active":true,"displayName":"Ben sp5mcwxx6wylu","emails":[{"primary":true,"type":"work","value":"sp5mcwxx6wylu-ben-mail@example.com"}],"externalId":"sp5mcwxx6wylu-ben-ext","id":"ae4656dc-7264-4681-a6b2-e00445bc538b","meta":{"created":"2026-01-01T00:05:21.000Z","lastModified":"2026-01-01T00:05:21.000Z","location":"http://localhost/api/v3/scim/v2/Users/ae4656dc-7264-4681-a6b2-e00445bc538b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx6wylu-ben@example.com"}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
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
      - github-ghes.paging.users
    url: http://localhost/api/v3/scim/v2/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxx6wylu","emails":[{"primary":true,"type":"work","value":"sp5mcwxx6wylu-ada-mail@example.com"}],"externalId":"sp5mcwxx6wylu-ada-ext","id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","meta":{"created":"2026-01-01T00:05:20.000Z","lastModified":"2026-01-01T00:05:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/a9e90408-31d4-49c7-96a0-0a0406aab4cd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx6wylu-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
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
      - github-ghes.paging.users
    url: http://localhost/api/v3/scim/v2/Users?startIndex=2&count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ben sp5mcwxx6wylu","emails":[{"primary":true,"type":"work","value":"sp5mcwxx6wylu-ben-mail@example.com"}],"externalId":"sp5mcwxx6wylu-ben-ext","id":"ae4656dc-7264-4681-a6b2-e00445bc538b","meta":{"created":"2026-01-01T00:05:21.000Z","lastModified":"2026-01-01T00:05:21.000Z","location":"http://localhost/api/v3/scim/v2/Users/ae4656dc-7264-4681-a6b2-e00445bc538b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx6wylu-ben@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N1 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n1-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n1-ext","name":{"familyName":"Quill","givenName":"N1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n1@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N1 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n1-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n1-ext","id":"ff55ad05-10b4-4182-aff5-62a70ad3f0d8","meta":{"created":"2026-01-01T00:05:35.000Z","lastModified":"2026-01-01T00:05:35.000Z","location":"http://localhost/api/v3/scim/v2/Users/ff55ad05-10b4-4182-aff5-62a70ad3f0d8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n1@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/ff55ad05-10b4-4182-aff5-62a70ad3f0d8
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N2 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n2-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n2-ext","name":{"familyName":"Quill","givenName":"N2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n2@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N2 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n2-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n2-ext","id":"fe3d2a57-3233-4f20-9ccc-026030e1efd2","meta":{"created":"2026-01-01T00:05:36.000Z","lastModified":"2026-01-01T00:05:36.000Z","location":"http://localhost/api/v3/scim/v2/Users/fe3d2a57-3233-4f20-9ccc-026030e1efd2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n2@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/fe3d2a57-3233-4f20-9ccc-026030e1efd2
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N3 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n3-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n3-ext","name":{"familyName":"Quill","givenName":"N3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n3@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N3 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n3-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n3-ext","id":"3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","meta":{"created":"2026-01-01T00:05:37.000Z","lastModified":"2026-01-01T00:05:37.000Z","location":"http://localhost/api/v3/scim/v2/Users/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n3@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N4 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n4-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n4-ext","name":{"familyName":"Quill","givenName":"N4"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n4@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N4 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n4-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n4-ext","id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","meta":{"created":"2026-01-01T00:05:38.000Z","lastModified":"2026-01-01T00:05:38.000Z","location":"http://localhost/api/v3/scim/v2/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N4"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n4@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N5 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n5-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n5-ext","name":{"familyName":"Quill","givenName":"N5"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n5@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N5 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n5-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n5-ext","id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","meta":{"created":"2026-01-01T00:05:39.000Z","lastModified":"2026-01-01T00:05:39.000Z","location":"http://localhost/api/v3/scim/v2/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N5"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n5@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N6 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n6-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n6-ext","name":{"familyName":"Quill","givenName":"N6"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n6@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N6 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n6-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n6-ext","id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","meta":{"created":"2026-01-01T00:05:40.000Z","lastModified":"2026-01-01T00:05:40.000Z","location":"http://localhost/api/v3/scim/v2/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N6"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n6@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N7 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n7-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n7-ext","name":{"familyName":"Quill","givenName":"N7"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n7@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N7 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n7-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n7-ext","id":"039535a9-92d1-43cc-b313-2d6b306f5724","meta":{"created":"2026-01-01T00:05:41.000Z","lastModified":"2026-01-01T00:05:41.000Z","location":"http://localhost/api/v3/scim/v2/Users/039535a9-92d1-43cc-b313-2d6b306f5724","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N7"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n7@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/039535a9-92d1-43cc-b313-2d6b306f5724
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N8 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n8-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n8-ext","name":{"familyName":"Quill","givenName":"N8"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n8@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N8 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n8-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n8-ext","id":"c991f73e-1320-4adc-89b3-b9dd540b51cf","meta":{"created":"2026-01-01T00:05:42.000Z","lastModified":"2026-01-01T00:05:42.000Z","location":"http://localhost/api/v3/scim/v2/Users/c991f73e-1320-4adc-89b3-b9dd540b51cf","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N8"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n8@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/c991f73e-1320-4adc-89b3-b9dd540b51cf
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N9 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n9-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n9-ext","name":{"familyName":"Quill","givenName":"N9"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n9@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N9 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n9-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n9-ext","id":"fab92f8a-cfa1-4cdb-b1ba-d2021d62c921","meta":{"created":"2026-01-01T00:05:43.000Z","lastModified":"2026-01-01T00:05:43.000Z","location":"http://localhost/api/v3/scim/v2/Users/fab92f8a-cfa1-4cdb-b1ba-d2021d62c921","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N9"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n9@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/fab92f8a-cfa1-4cdb-b1ba-d2021d62c921
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N10 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n10-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n10-ext","name":{"familyName":"Quill","givenName":"N10"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n10@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N10 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n10-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n10-ext","id":"2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36","meta":{"created":"2026-01-01T00:05:44.000Z","lastModified":"2026-01-01T00:05:44.000Z","location":"http://localhost/api/v3/scim/v2/Users/2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N10"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n10@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N11 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n11-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n11-ext","name":{"familyName":"Quill","givenName":"N11"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n11@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N11 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n11-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n11-ext","id":"907bbaaf-d266-4c07-9835-b8e23d883a58","meta":{"created":"2026-01-01T00:05:45.000Z","lastModified":"2026-01-01T00:05:45.000Z","location":"http://localhost/api/v3/scim/v2/Users/907bbaaf-d266-4c07-9835-b8e23d883a58","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N11"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n11@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/907bbaaf-d266-4c07-9835-b8e23d883a58
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N12 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n12-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n12-ext","name":{"familyName":"Quill","givenName":"N12"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n12@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N12 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n12-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n12-ext","id":"35245d97-d732-4fe1-9d5d-7b01dab2f668","meta":{"created":"2026-01-01T00:05:46.000Z","lastModified":"2026-01-01T00:05:46.000Z","location":"http://localhost/api/v3/scim/v2/Users/35245d97-d732-4fe1-9d5d-7b01dab2f668","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N12"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n12@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/35245d97-d732-4fe1-9d5d-7b01dab2f668
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N13 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n13-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n13-ext","name":{"familyName":"Quill","givenName":"N13"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n13@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N13 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n13-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n13-ext","id":"029322f5-ef9e-4568-ae6d-8adc6aed1e04","meta":{"created":"2026-01-01T00:05:47.000Z","lastModified":"2026-01-01T00:05:47.000Z","location":"http://localhost/api/v3/scim/v2/Users/029322f5-ef9e-4568-ae6d-8adc6aed1e04","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N13"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n13@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/029322f5-ef9e-4568-ae6d-8adc6aed1e04
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N14 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n14-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n14-ext","name":{"familyName":"Quill","givenName":"N14"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n14@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N14 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n14-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n14-ext","id":"c63ebfef-656c-4710-8336-8bbc85c4e913","meta":{"created":"2026-01-01T00:05:48.000Z","lastModified":"2026-01-01T00:05:48.000Z","location":"http://localhost/api/v3/scim/v2/Users/c63ebfef-656c-4710-8336-8bbc85c4e913","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N14"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n14@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/c63ebfef-656c-4710-8336-8bbc85c4e913
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N15 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n15-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n15-ext","name":{"familyName":"Quill","givenName":"N15"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n15@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N15 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n15-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n15-ext","id":"74ee303b-395d-41a3-8cae-68e53a8376de","meta":{"created":"2026-01-01T00:05:49.000Z","lastModified":"2026-01-01T00:05:49.000Z","location":"http://localhost/api/v3/scim/v2/Users/74ee303b-395d-41a3-8cae-68e53a8376de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N15"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n15@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/74ee303b-395d-41a3-8cae-68e53a8376de
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N16 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n16-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n16-ext","name":{"familyName":"Quill","givenName":"N16"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n16@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N16 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n16-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n16-ext","id":"5b09b2f2-bf86-4fba-9964-72dfcfc973ec","meta":{"created":"2026-01-01T00:05:50.000Z","lastModified":"2026-01-01T00:05:50.000Z","location":"http://localhost/api/v3/scim/v2/Users/5b09b2f2-bf86-4fba-9964-72dfcfc973ec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N16"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n16@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/5b09b2f2-bf86-4fba-9964-72dfcfc973ec
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N17 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n17-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n17-ext","name":{"familyName":"Quill","givenName":"N17"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n17@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N17 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n17-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n17-ext","id":"1ba4cd42-442a-4158-bafc-594078364021","meta":{"created":"2026-01-01T00:05:51.000Z","lastModified":"2026-01-01T00:05:51.000Z","location":"http://localhost/api/v3/scim/v2/Users/1ba4cd42-442a-4158-bafc-594078364021","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N17"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n17@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/1ba4cd42-442a-4158-bafc-594078364021
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N18 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n18-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n18-ext","name":{"familyName":"Quill","givenName":"N18"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n18@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N18 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n18-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n18-ext","id":"23f6612e-ee45-4785-8e30-9b5d328745e1","meta":{"created":"2026-01-01T00:05:52.000Z","lastModified":"2026-01-01T00:05:52.000Z","location":"http://localhost/api/v3/scim/v2/Users/23f6612e-ee45-4785-8e30-9b5d328745e1","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N18"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n18@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/23f6612e-ee45-4785-8e30-9b5d328745e1
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N19 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n19-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n19-ext","name":{"familyName":"Quill","givenName":"N19"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n19@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N19 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n19-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n19-ext","id":"b024cdca-0a6d-4650-b5de-17c42d2e4c65","meta":{"created":"2026-01-01T00:05:53.000Z","lastModified":"2026-01-01T00:05:53.000Z","location":"http://localhost/api/v3/scim/v2/Users/b024cdca-0a6d-4650-b5de-17c42d2e4c65","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N19"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n19@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/b024cdca-0a6d-4650-b5de-17c42d2e4c65
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N20 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n20-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n20-ext","name":{"familyName":"Quill","givenName":"N20"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n20@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N20 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n20-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n20-ext","id":"76048ea6-9e68-4282-ab9d-d427fb57c80c","meta":{"created":"2026-01-01T00:05:54.000Z","lastModified":"2026-01-01T00:05:54.000Z","location":"http://localhost/api/v3/scim/v2/Users/76048ea6-9e68-4282-ab9d-d427fb57c80c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N20"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n20@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/76048ea6-9e68-4282-ab9d-d427fb57c80c
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N21 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n21-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n21-ext","name":{"familyName":"Quill","givenName":"N21"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n21@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N21 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n21-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n21-ext","id":"f485b4fa-bc2f-407b-934b-a6a5a7fe767d","meta":{"created":"2026-01-01T00:05:55.000Z","lastModified":"2026-01-01T00:05:55.000Z","location":"http://localhost/api/v3/scim/v2/Users/f485b4fa-bc2f-407b-934b-a6a5a7fe767d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N21"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n21@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/f485b4fa-bc2f-407b-934b-a6a5a7fe767d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N22 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n22-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n22-ext","name":{"familyName":"Quill","givenName":"N22"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n22@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N22 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n22-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n22-ext","id":"2ed830a6-e46e-4371-b500-89d372b20864","meta":{"created":"2026-01-01T00:05:56.000Z","lastModified":"2026-01-01T00:05:56.000Z","location":"http://localhost/api/v3/scim/v2/Users/2ed830a6-e46e-4371-b500-89d372b20864","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N22"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n22@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/2ed830a6-e46e-4371-b500-89d372b20864
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N23 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n23-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n23-ext","name":{"familyName":"Quill","givenName":"N23"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n23@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N23 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n23-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n23-ext","id":"76a50544-111d-49e2-ae12-e6f8c1f32a4f","meta":{"created":"2026-01-01T00:05:57.000Z","lastModified":"2026-01-01T00:05:57.000Z","location":"http://localhost/api/v3/scim/v2/Users/76a50544-111d-49e2-ae12-e6f8c1f32a4f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N23"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n23@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/76a50544-111d-49e2-ae12-e6f8c1f32a4f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N24 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n24-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n24-ext","name":{"familyName":"Quill","givenName":"N24"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n24@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N24 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n24-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n24-ext","id":"9fa1007e-355d-4d43-a646-30e13431f0f4","meta":{"created":"2026-01-01T00:05:58.000Z","lastModified":"2026-01-01T00:05:58.000Z","location":"http://localhost/api/v3/scim/v2/Users/9fa1007e-355d-4d43-a646-30e13431f0f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N24"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n24@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/9fa1007e-355d-4d43-a646-30e13431f0f4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N25 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n25-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n25-ext","name":{"familyName":"Quill","givenName":"N25"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n25@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N25 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n25-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n25-ext","id":"23613fa7-0164-44c6-8c72-468015b3ca4d","meta":{"created":"2026-01-01T00:05:59.000Z","lastModified":"2026-01-01T00:05:59.000Z","location":"http://localhost/api/v3/scim/v2/Users/23613fa7-0164-44c6-8c72-468015b3ca4d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N25"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n25@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/23613fa7-0164-44c6-8c72-468015b3ca4d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N26 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n26-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n26-ext","name":{"familyName":"Quill","givenName":"N26"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n26@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N26 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n26-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n26-ext","id":"c7d5597b-1780-4838-a492-7406ca2920d9","meta":{"created":"2026-01-01T00:06:00.000Z","lastModified":"2026-01-01T00:06:00.000Z","location":"http://localhost/api/v3/scim/v2/Users/c7d5597b-1780-4838-a492-7406ca2920d9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N26"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n26@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/c7d5597b-1780-4838-a492-7406ca2920d9
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N27 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n27-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n27-ext","name":{"familyName":"Quill","givenName":"N27"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n27@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N27 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n27-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n27-ext","id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","meta":{"created":"2026-01-01T00:06:01.000Z","lastModified":"2026-01-01T00:06:01.000Z","location":"http://localhost/api/v3/scim/v2/Users/1248bbf3-1ab4-498d-8e50-fec694774cd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N27"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n27@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/1248bbf3-1ab4-498d-8e50-fec694774cd0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N28 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n28-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n28-ext","name":{"familyName":"Quill","givenName":"N28"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n28@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N28 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n28-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n28-ext","id":"72b151c6-52a3-4938-9f23-16c7355351a2","meta":{"created":"2026-01-01T00:06:02.000Z","lastModified":"2026-01-01T00:06:02.000Z","location":"http://localhost/api/v3/scim/v2/Users/72b151c6-52a3-4938-9f23-16c7355351a2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N28"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n28@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/72b151c6-52a3-4938-9f23-16c7355351a2
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N29 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n29-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n29-ext","name":{"familyName":"Quill","givenName":"N29"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n29@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N29 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n29-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n29-ext","id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","meta":{"created":"2026-01-01T00:06:03.000Z","lastModified":"2026-01-01T00:06:03.000Z","location":"http://localhost/api/v3/scim/v2/Users/43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N29"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n29@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N30 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n30-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n30-ext","name":{"familyName":"Quill","givenName":"N30"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n30@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N30 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n30-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n30-ext","id":"3f574e0f-356a-402b-8370-949fc1f9f632","meta":{"created":"2026-01-01T00:06:04.000Z","lastModified":"2026-01-01T00:06:04.000Z","location":"http://localhost/api/v3/scim/v2/Users/3f574e0f-356a-402b-8370-949fc1f9f632","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N30"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n30@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/3f574e0f-356a-402b-8370-949fc1f9f632
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N31 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n31-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n31-ext","name":{"familyName":"Quill","givenName":"N31"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n31@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N31 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n31-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n31-ext","id":"28a776ce-67f6-4295-b086-2d1e0aa131d3","meta":{"created":"2026-01-01T00:06:05.000Z","lastModified":"2026-01-01T00:06:05.000Z","location":"http://localhost/api/v3/scim/v2/Users/28a776ce-67f6-4295-b086-2d1e0aa131d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N31"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n31@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/28a776ce-67f6-4295-b086-2d1e0aa131d3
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
      - github-ghes.paging.users-default
    url: http://localhost/api/v3/scim/v2/Users
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"N1 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n1-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n1-ext","id":"ff55ad05-10b4-4182-aff5-62a70ad3f0d8","meta":{"created":"2026-01-01T00:05:35.000Z","lastModified":"2026-01-01T00:05:35.000Z","location":"http://localhost/api/v3/scim/v2/Users/ff55ad05-10b4-4182-aff5-62a70ad3f0d8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n1@example.com"},{"active":true,"displayName":"N2 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n2-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n2-ext","id":"fe3d2a57-3233-4f20-9ccc-026030e1efd2","meta":{"created":"2026-01-01T00:05:36.000Z","lastModified":"2026-01-01T00:05:36.000Z","location":"http://localhost/api/v3/scim/v2/Users/fe3d2a57-3233-4f20-9ccc-026030e1efd2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n2@example.com"},{"active":true,"displayName":"N3 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n3-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n3-ext","id":"3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","meta":{"created":"2026-01-01T00:05:37.000Z","lastModified":"2026-01-01T00:05:37.000Z","location":"http://localhost/api/v3/scim/v2/Users/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n3@example.com"},{"active":true,"displayName":"N4 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n4-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n4-ext","id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","meta":{"created":"2026-01-01T00:05:38.000Z","lastModified":"2026-01-01T00:05:38.000Z","location":"http://localhost/api/v3/scim/v2/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N4"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n4@example.com"},{"active":true,"displayName":"N5 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n5-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n5-ext","id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","meta":{"created":"2026-01-01T00:05:39.000Z","lastModified":"2026-01-01T00:05:39.000Z","location":"http://localhost/api/v3/scim/v2/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N5"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n5@example.com"},{"active":true,"displayName":"N6 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n6-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n6-ext","id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","meta":{"created":"2026-01-01T00:05:40.000Z","lastModified":"2026-01-01T00:05:40.000Z","location":"http://localhost/api/v3/scim/v2/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N6"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n6@example.com"},{"active":true,"displayName":"N7 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n7-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n7-ext","id":"039535a9-92d1-43cc-b313-2d6b306f5724","meta":{"created":"2026-01-01T00:05:41.000Z","lastModified":"2026-01-01T00:05:41.000Z","location":"http://localhost/api/v3/scim/v2/Users/039535a9-92d1-43cc-b313-2d6b306f5724","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N7"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n7@example.com"},{"active":true,"displayName":"N8 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n8-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n8-ext","id":"c991f73e-1320-4adc-89b3-b9dd540b51cf","meta":{"created":"2026-01-01T00:05:42.000Z","lastModified":"2026-01-01T00:05:42.000Z","location":"http://localhost/api/v3/scim/v2/Users/c991f73e-1320-4adc-89b3-b9dd540b51cf","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N8"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n8@example.com"},{"active":true,"displayName":"N9 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n9-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n9-ext","id":"fab92f8a-cfa1-4cdb-b1ba-d2021d62c921","meta":{"created":"2026-01-01T00:05:43.000Z","lastModified":"2026-01-01T00:05:43.000Z","location":"http://localhost/api/v3/scim/v2/Users/fab92f8a-cfa1-4cdb-b1ba-d2021d62c921","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N9"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n9@example.com"},{"active":true,"displayName":"N10 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n10-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n10-ext","id":"2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36","meta":{"created":"2026-01-01T00:05:44.000Z","lastModified":"2026-01-01T00:05:44.000Z","location":"http://localhost/api/v3/scim/v2/Users/2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N10"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n10@example.com"},{"active":true,"displayName":"N11 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n11-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n11-ext","id":"907bbaaf-d266-4c07-9835-b8e23d883a58","meta":{"created":"2026-01-01T00:05:45.000Z","lastModified":"2026-01-01T00:05:45.000Z","location":"http://localhost/api/v3/scim/v2/Users/907bbaaf-d266-4c07-9835-b8e23d883a58","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N11"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n11@example.com"},{"active":true,"displayName":"N12 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n12-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n12-ext","id":"35245d97-d732-4fe1-9d5d-7b01dab2f668","meta":{"created":"2026-01-01T00:05:46.000Z","lastModified":"2026-01-01T00:05:46.000Z","location":"http://localhost/api/v3/scim/v2/Users/35245d97-d732-4fe1-9d5d-7b01dab2f668","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N12"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n12@example.com"},{"active":true,"displayName":"N13 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n13-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n13-ext","id":"029322f5-ef9e-4568-ae6d-8adc6aed1e04","meta":{"created":"2026-01-01T00:05:47.000Z","lastModified":"2026-01-01T00:05:47.000Z","location":"http://localhost/api/v3/scim/v2/Users/029322f5-ef9e-4568-ae6d-8adc6aed1e04","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N13"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n13@example.com"},{"active":true,"displayName":"N14 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n14-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n14-ext","id":"c63ebfef-656c-4710-8336-8bbc85c4e913","meta":{"created":"2026-01-01T00:05:48.000Z","lastModified":"2026-01-01T00:05:48.000Z","location":"http://localhost/api/v3/scim/v2/Users/c63ebfef-656c-4710-8336-8bbc85c4e913","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N14"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n14@example.com"},{"active":true,"displayName":"N15 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n15-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n15-ext","id":"74ee303b-395d-41a3-8cae-68e53a8376de","meta":{"created":"2026-01-01T00:05:49.000Z","lastModified":"2026-01-01T00:05:49.000Z","location":"http://localhost/api/v3/scim/v2/Users/74ee303b-395d-41a3-8cae-68e53a8376de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N15"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n15@example.com"},{"active":true,"displayName":"N16 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n16-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n16-ext","id":"5b09b2f2-bf86-4fba-9964-72dfcfc973ec","meta":{"created":"2026-01-01T00:05:50.000Z","lastModified":"2026-01-01T00:05:50.000Z","location":"http://localhost/api/v3/scim/v2/Users/5b09b2f2-bf86-4fba-9964-72dfcfc973ec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N16"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n16@example.com"},{"active":true,"displayName":"N17 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n17-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n17-ext","id":"1ba4cd42-442a-4158-bafc-594078364021","meta":{"created":"2026-01-01T00:05:51.000Z","lastModified":"2026-01-01T00:05:51.000Z","location":"http://localhost/api/v3/scim/v2/Users/1ba4cd42-442a-4158-bafc-594078364021","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N17"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n17@example.com"},{"active":true,"displayName":"N18 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n18-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n18-ext","id":"23f6612e-ee45-4785-8e30-9b5d328745e1","meta":{"created":"2026-01-01T00:05:52.000Z","lastModified":"2026-01-01T00:05:52.000Z","location":"http://localhost/api/v3/scim/v2/Users/23f6612e-ee45-4785-8e30-9b5d328745e1","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N18"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n18@example.com"},{"active":true,"displayName":"N19 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n19-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n19-ext","id":"b024cdca-0a6d-4650-b5de-17c42d2e4c65","meta":{"created":"2026-01-01T00:05:53.000Z","lastModified":"2026-01-01T00:05:53.000Z","location":"http://localhost/api/v3/scim/v2/Users/b024cdca-0a6d-4650-b5de-17c42d2e4c65","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N19"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n19@example.com"},{"active":true,"displayName":"N20 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n20-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n20-ext","id":"76048ea6-9e68-4282-ab9d-d427fb57c80c","meta":{"created":"2026-01-01T00:05:54.000Z","lastModified":"2026-01-01T00:05:54.000Z","location":"http://localhost/api/v3/scim/v2/Users/76048ea6-9e68-4282-ab9d-d427fb57c80c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N20"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n20@example.com"},{"active":true,"displayName":"N21 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n21-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n21-ext","id":"f485b4fa-bc2f-407b-934b-a6a5a7fe767d","meta":{"created":"2026-01-01T00:05:55.000Z","lastModified":"2026-01-01T00:05:55.000Z","location":"http://localhost/api/v3/scim/v2/Users/f485b4fa-bc2f-407b-934b-a6a5a7fe767d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N21"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n21@example.com"},{"active":true,"displayName":"N22 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n22-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n22-ext","id":"2ed830a6-e46e-4371-b500-89d372b20864","meta":{"created":"2026-01-01T00:05:56.000Z","lastModified":"2026-01-01T00:05:56.000Z","location":"http://localhost/api/v3/scim/v2/Users/2ed830a6-e46e-4371-b500-89d372b20864","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N22"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n22@example.com"},{"active":true,"displayName":"N23 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n23-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n23-ext","id":"76a50544-111d-49e2-ae12-e6f8c1f32a4f","meta":{"created":"2026-01-01T00:05:57.000Z","lastModified":"2026-01-01T00:05:57.000Z","location":"http://localhost/api/v3/scim/v2/Users/76a50544-111d-49e2-ae12-e6f8c1f32a4f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N23"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n23@example.com"},{"active":true,"displayName":"N24 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n24-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n24-ext","id":"9fa1007e-355d-4d43-a646-30e13431f0f4","meta":{"created":"2026-01-01T00:05:58.000Z","lastModified":"2026-01-01T00:05:58.000Z","location":"http://localhost/api/v3/scim/v2/Users/9fa1007e-355d-4d43-a646-30e13431f0f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N24"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n24@example.com"},{"active":true,"displayName":"N25 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n25-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n25-ext","id":"23613fa7-0164-44c6-8c72-468015b3ca4d","meta":{"created":"2026-01-01T00:05:59.000Z","lastModified":"2026-01-01T00:05:59.000Z","location":"http://localhost/api/v3/scim/v2/Users/23613fa7-0164-44c6-8c72-468015b3ca4d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N25"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n25@example.com"},{"active":true,"displayName":"N26 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n26-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n26-ext","id":"c7d5597b-1780-4838-a492-7406ca2920d9","meta":{"created":"2026-01-01T00:06:00.000Z","lastModified":"2026-01-01T00:06:00.000Z","location":"http://localhost/api/v3/scim/v2/Users/c7d5597b-1780-4838-a492-7406ca2920d9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N26"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n26@example.com"},{"active":true,"displayName":"N27 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n27-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n27-ext","id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","meta":{"created":"2026-01-01T00:06:01.000Z","lastModified":"2026-01-01T00:06:01.000Z","location":"http://localhost/api/v3/scim/v2/Users/1248bbf3-1ab4-498d-8e50-fec694774cd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N27"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n27@example.com"},{"active":true,"displayName":"N28 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n28-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n28-ext","id":"72b151c6-52a3-4938-9f23-16c7355351a2","meta":{"created":"2026-01-01T00:06:02.000Z","lastModified":"2026-01-01T00:06:02.000Z","location":"http://localhost/api/v3/scim/v2/Users/72b151c6-52a3-4938-9f23-16c7355351a2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N28"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n28@example.com"},{"active":true,"displayName":"N29 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n29-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n29-ext","id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","meta":{"created":"2026-01-01T00:06:03.000Z","lastModified":"2026-01-01T00:06:03.000Z","location":"http://localhost/api/v3/scim/v2/Users/43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N29"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n29@example.com"},{"active":true,"displayName":"N30 sp5mcwxui7r8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxui7r8a-n30-mail@example.com"}],"externalId":"sp5mcwxui7r8a-n30-ext","id":"3f574e0f-356a-402b-8370-949fc1f9f632","meta":{"created":"2026-01-01T00:06:04.000Z","lastModified":"2026-01-01T00:06:04.000Z","location":"http://localhost/api/v3/scim/v2/Users/3f574e0f-356a-402b-8370-949fc1f9f632","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N30"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxui7r8a-n30@example.com"}],"itemsPerPage":30,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":31}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxm1hel4","emails":[{"primary":true,"type":"work","value":"sp5mcwxm1hel4-ada-mail@example.com"}],"externalId":"sp5mcwxm1hel4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm1hel4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.get
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm1hel4","emails":[{"primary":true,"type":"work","value":"sp5mcwxm1hel4-ada-mail@example.com"}],"externalId":"sp5mcwxm1hel4-ada-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:02:06.000Z","lastModified":"2026-01-01T00:02:06.000Z","location":"http://localhost/api/v3/scim/v2/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm1hel4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxm1hel4","emails":[{"primary":true,"type":"work","value":"sp5mcwxm1hel4-ben-mail@example.com"}],"externalId":"sp5mcwxm1hel4-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm1hel4-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.get
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxm1hel4","emails":[{"primary":true,"type":"work","value":"sp5mcwxm1hel4-ben-mail@example.com"}],"externalId":"sp5mcwxm1hel4-ben-ext","id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:02:07.000Z","lastModified":"2026-01-01T00:02:07.000Z","location":"http://localhost/api/v3/scim/v2/Users/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm1hel4-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/436db688-8e69-4795-beb4-d86dbcc91718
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
      - github-ghes.users.get
    url: http://localhost/api/v3/scim/v2/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxm1hel4","emails":[{"primary":true,"type":"work","value":"sp5mcwxm1hel4-ada-mail@example.com"}],"externalId":"sp5mcwxm1hel4-ada-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:02:06.000Z","lastModified":"2026-01-01T00:02:06.000Z","location":"http://localhost/api/v3/scim/v2/Users/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm1hel4-ada@example.com"}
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
      - github-ghes.users.unknown-id
    url: http://localhost/api/v3/scim/v2/Users/2beb8af6-f0fe-4000-8000-4eabab694aba
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-4eabab694aba\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx03msxv","emails":[{"primary":true,"type":"work","value":"sp5mcwx03msxv-ada-mail@example.com"}],"externalId":"sp5mcwx03msxv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx03msxv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.unknown-id
    url: http://localhost/api/v3/scim/v2/Users/2beb8af6-f0fe-4000-8000-4eabab694aba
    method: PUT
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-4eabab694aba\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: |-
      {
        "schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
        "Operations": [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]
      }
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.unknown-id
    url: http://localhost/api/v3/scim/v2/Users/2beb8af6-f0fe-4000-8000-4eabab694aba
    method: PATCH
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-4eabab694aba\"","status":"404"}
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
      - github-ghes.users.unknown-id
    url: http://localhost/api/v3/scim/v2/Users/2beb8af6-f0fe-4000-8000-4eabab694aba
    method: DELETE
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-4eabab694aba\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s

---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxj7zr8o","emails":[{"primary":true,"type":"work","value":"sp5mcwxj7zr8o-ada-mail@example.com"}],"externalId":"sp5mcwxj7zr8o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj7zr8o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.create
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxj7zr8o","emails":[{"primary":true,"type":"work","value":"sp5mcwxj7zr8o-ada-mail@example.com"}],"externalId":"sp5mcwxj7zr8o-ada-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","meta":{"created":"2026-01-01T00:01:38.000Z","lastModified":"2026-01-01T00:01:38.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj7zr8o-ada@example.com"}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.create
    url: http://localhost/scim/v2/organizations/octo-org/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxj7zr8o","emails":[{"primary":true,"type":"work","value":"sp5mcwxj7zr8o-ada-mail@example.com"}],"externalId":"sp5mcwxj7zr8o-ada-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","meta":{"created":"2026-01-01T00:01:38.000Z","lastModified":"2026-01-01T00:01:38.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj7zr8o-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"70d2fc5f546d400d"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxfdtmb0-ada-mail@example.com"}],"externalId":"sp5mcwxfdtmb0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfdtmb0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.display-name-filled-in
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada Quill","emails":[{"primary":true,"type":"work","value":"sp5mcwxfdtmb0-ada-mail@example.com"}],"externalId":"sp5mcwxfdtmb0-ada-ext","id":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfdtmb0-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f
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
      - github-org.users.display-name-filled-in
    url: http://localhost/scim/v2/organizations/octo-org/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada Quill","emails":[{"primary":true,"type":"work","value":"sp5mcwxfdtmb0-ada-mail@example.com"}],"externalId":"sp5mcwxfdtmb0-ada-ext","id":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfdtmb0-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"a3277e633bc87059"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxzmzjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmzjfg-ada-mail@example.com"}],"externalId":"sp5mcwxzmzjfg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmzjfg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.duplicate
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxzmzjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmzjfg-ada-mail@example.com"}],"externalId":"sp5mcwxzmzjfg-ada-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","meta":{"created":"2026-01-01T00:00:28.000Z","lastModified":"2026-01-01T00:00:28.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmzjfg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/fc415046-512b-4e91-8c04-e353ea6c6722
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxzmzjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmzjfg-ada-mail@example.com"}],"externalId":"sp5mcwxzmzjfg-ada-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmzjfg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.duplicate
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"another User has the userName \"sp5mcwxzmzjfg-ada@example.com\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"another User has the userName \"sp5mcwxzmzjfg-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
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
      - github-org.users.duplicate
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwxzmzjfg-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxzmzjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmzjfg-ada-mail@example.com"}],"externalId":"sp5mcwxzmzjfg-ada-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","meta":{"created":"2026-01-01T00:00:28.000Z","lastModified":"2026-01-01T00:00:28.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmzjfg-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"09fcd2228a7f34fc"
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
      - github-org.users.duplicate
    url: http://localhost/scim/v2/organizations/octo-org/Users/fc415046-512b-4e91-8c04-e353ea6c6722
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxzmzjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmzjfg-ada-mail@example.com"}],"externalId":"sp5mcwxzmzjfg-ada-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","meta":{"created":"2026-01-01T00:00:28.000Z","lastModified":"2026-01-01T00:00:28.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmzjfg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3034b13adbbac8c4"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxxp0asm-ada-mail@example.com"}],"externalId":"sp5mcwxxp0asm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxp0asm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.keeps-display-name
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxxp0asm-ada-mail@example.com"}],"externalId":"sp5mcwxxp0asm-ada-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:16.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxp0asm-ada@example.com"}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.keeps-display-name
    url: http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
    method: GET
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxxp0asm-ada-mail@example.com"}],"externalId":"sp5mcwxxp0asm-ada-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:16.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxp0asm-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"fa4096273656d6a3"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxnsty0v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnsty0v-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwxnsty0v-2@example.com"}],"externalId":"sp5mcwxnsty0v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnsty0v-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.keeps-emails
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnsty0v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnsty0v-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwxnsty0v-2@example.com"}],"externalId":"sp5mcwxnsty0v-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:14.000Z","lastModified":"2026-01-01T00:01:14.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnsty0v-ada@example.com"}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.keeps-emails
    url: http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnsty0v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnsty0v-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwxnsty0v-2@example.com"}],"externalId":"sp5mcwxnsty0v-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:14.000Z","lastModified":"2026-01-01T00:01:14.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnsty0v-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"c7ecfb4e4bdf067f"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxeus0cf","emails":[{"primary":true,"type":"work","value":"sp5mcwxeus0cf-ada-mail@example.com"}],"externalId":"sp5mcwxeus0cf-ada-ext","name":{"familyName":"Quill","formatted":"Dr
      Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeus0cf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.keeps-formatted-name
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxeus0cf","emails":[{"primary":true,"type":"work","value":"sp5mcwxeus0cf-ada-mail@example.com"}],"externalId":"sp5mcwxeus0cf-ada-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:18.000Z","lastModified":"2026-01-01T00:01:18.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeus0cf-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d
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
      - github-org.users.keeps-formatted-name
    url: http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxeus0cf","emails":[{"primary":true,"type":"work","value":"sp5mcwxeus0cf-ada-mail@example.com"}],"externalId":"sp5mcwxeus0cf-ada-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:18.000Z","lastModified":"2026-01-01T00:01:18.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeus0cf-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e47395d7c606b256"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxsgtm80","emails":"sp5mcwxsgtm80@example.com","externalId":"sp5mcwxsgtm80-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsgtm80-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.malformed-emails
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"emails must be an array","documentation_url":"https://docs.github.com/rest/scim/scim","message":"emails must be an array","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-org.users.malformed-emails
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwxsgtm80-ada%40example.com%22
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
    body: '{"userName": "sp5mcwxanhae8-ada@example.com",'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.malformed-json
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"the body is not JSON: unexpected EOF","documentation_url":"https://docs.github.com/rest/scim/scim","message":"the body is not JSON: unexpected EOF","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"displayName":"Ada sp5mcwxo7x3aq","emails":[{"primary":true,"type":"work","value":"sp5mcwxo7x3aq-ada-mail@example.com"}],"externalId":"sp5mcwxo7x3aq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo7x3aq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.optional-active
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxo7x3aq","emails":[{"primary":true,"type":"work","value":"sp5mcwxo7x3aq-ada-mail@example.com"}],"externalId":"sp5mcwxo7x3aq-ada-ext","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","meta":{"created":"2026-01-01T00:01:49.000Z","lastModified":"2026-01-01T00:01:49.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo7x3aq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3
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
      - github-org.users.optional-active
    url: http://localhost/scim/v2/organizations/octo-org/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxo7x3aq","emails":[{"primary":true,"type":"work","value":"sp5mcwxo7x3aq-ada-mail@example.com"}],"externalId":"sp5mcwxo7x3aq-ada-ext","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","meta":{"created":"2026-01-01T00:01:49.000Z","lastModified":"2026-01-01T00:01:49.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo7x3aq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ca26ec662c2589f8"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxej88gj","emails":[{"value":"sp5mcwxej88gj-ada-mail@example.com"}],"externalId":"sp5mcwxej88gj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxej88gj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.optional-email-parts
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxej88gj","emails":[{"value":"sp5mcwxej88gj-ada-mail@example.com"}],"externalId":"sp5mcwxej88gj-ada-ext","id":"a4926552-1bab-4478-9dc6-c5ba95e78719","meta":{"created":"2026-01-01T00:01:51.000Z","lastModified":"2026-01-01T00:01:51.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/a4926552-1bab-4478-9dc6-c5ba95e78719","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxej88gj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/a4926552-1bab-4478-9dc6-c5ba95e78719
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
      - github-org.users.optional-email-parts
    url: http://localhost/scim/v2/organizations/octo-org/Users/a4926552-1bab-4478-9dc6-c5ba95e78719
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxej88gj","emails":[{"value":"sp5mcwxej88gj-ada-mail@example.com"}],"externalId":"sp5mcwxej88gj-ada-ext","id":"a4926552-1bab-4478-9dc6-c5ba95e78719","meta":{"created":"2026-01-01T00:01:51.000Z","lastModified":"2026-01-01T00:01:51.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/a4926552-1bab-4478-9dc6-c5ba95e78719","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxej88gj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"6c41b9328cfacc2c"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxvef28m","emails":[{"primary":true,"type":"work","value":"sp5mcwxvef28m-ada-mail@example.com"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvef28m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.optional-external-id
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxvef28m","emails":[{"primary":true,"type":"work","value":"sp5mcwxvef28m-ada-mail@example.com"}],"externalId":null,"id":"86108dce-7cec-461a-8734-12b74475507b","meta":{"created":"2026-01-01T00:01:47.000Z","lastModified":"2026-01-01T00:01:47.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/86108dce-7cec-461a-8734-12b74475507b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvef28m-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/86108dce-7cec-461a-8734-12b74475507b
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
      - github-org.users.optional-external-id
    url: http://localhost/scim/v2/organizations/octo-org/Users/86108dce-7cec-461a-8734-12b74475507b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxvef28m","emails":[{"primary":true,"type":"work","value":"sp5mcwxvef28m-ada-mail@example.com"}],"externalId":null,"id":"86108dce-7cec-461a-8734-12b74475507b","meta":{"created":"2026-01-01T00:01:47.000Z","lastModified":"2026-01-01T00:01:47.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/86108dce-7cec-461a-8734-12b74475507b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvef28m-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"03594cd306a01fc2"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxc4w0h4","emails":[{"primary":true,"type":"work","value":"sp5mcwxc4w0h4-ada-mail@example.com"}],"externalId":"sp5mcwxc4w0h4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"userName":"sp5mcwxc4w0h4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.optional-schemas
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxc4w0h4","emails":[{"primary":true,"type":"work","value":"sp5mcwxc4w0h4-ada-mail@example.com"}],"externalId":"sp5mcwxc4w0h4-ada-ext","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","meta":{"created":"2026-01-01T00:01:45.000Z","lastModified":"2026-01-01T00:01:45.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc4w0h4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e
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
      - github-org.users.optional-schemas
    url: http://localhost/scim/v2/organizations/octo-org/Users/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxc4w0h4","emails":[{"primary":true,"type":"work","value":"sp5mcwxc4w0h4-ada-mail@example.com"}],"externalId":"sp5mcwxc4w0h4-ada-ext","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","meta":{"created":"2026-01-01T00:01:45.000Z","lastModified":"2026-01-01T00:01:45.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc4w0h4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"67a347ebef76d3f9"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxodammf","emails":[{"primary":true,"type":"work"}],"externalId":"sp5mcwxodammf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxodammf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.requires-email-value
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"value is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"value is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxi2vtow","externalId":"sp5mcwxi2vtow-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi2vtow-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.requires-emails
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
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
    body: '{"active":true,"displayName":"Ada sp5mcwx7dmf9w","emails":[{"primary":true,"type":"work","value":"sp5mcwx7dmf9w-ada-mail@example.com"}],"externalId":"sp5mcwx7dmf9w-ada-ext","name":{"givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7dmf9w-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.requires-family-name
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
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
    body: '{"active":true,"displayName":"Ada sp5mcwx3112wm","emails":[{"primary":true,"type":"work","value":"sp5mcwx3112wm-ada-mail@example.com"}],"externalId":"sp5mcwx3112wm-ada-ext","name":{"familyName":"Quill"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3112wm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.requires-given-name
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"givenName is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"givenName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpxr9ty","emails":[{"primary":true,"type":"work","value":"sp5mcwxpxr9ty-ada-mail@example.com"}],"externalId":"sp5mcwxpxr9ty-ada-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpxr9ty-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.requires-name
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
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
    body: '{"active":true,"displayName":"Ada sp5mcwxh060ih","emails":[{"primary":true,"type":"work","value":"sp5mcwxh060ih-ada-mail@example.com"}],"externalId":"sp5mcwxh060ih-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.requires-username
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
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
    body: '{"active":true,"displayName":"Ada sp5mcwxlfbsuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxlfbsuq-ada-mail@example.com"}],"externalId":"sp5mcwxlfbsuq-ada-ext","groups":["sp5mcwxlfbsuq-ops"],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlfbsuq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.takes-groups
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlfbsuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxlfbsuq-ada-mail@example.com"}],"externalId":"sp5mcwxlfbsuq-ada-ext","id":"a56770ae-ef85-4336-b778-6ed55d6eee25","meta":{"created":"2026-01-01T00:01:53.000Z","lastModified":"2026-01-01T00:01:53.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/a56770ae-ef85-4336-b778-6ed55d6eee25","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlfbsuq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/a56770ae-ef85-4336-b778-6ed55d6eee25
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
      - github-org.users.takes-groups
    url: http://localhost/scim/v2/organizations/octo-org/Users/a56770ae-ef85-4336-b778-6ed55d6eee25
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlfbsuq","emails":[{"primary":true,"type":"work","value":"sp5mcwxlfbsuq-ada-mail@example.com"}],"externalId":"sp5mcwxlfbsuq-ada-ext","id":"a56770ae-ef85-4336-b778-6ed55d6eee25","meta":{"created":"2026-01-01T00:01:53.000Z","lastModified":"2026-01-01T00:01:53.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/a56770ae-ef85-4336-b778-6ed55d6eee25","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlfbsuq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"03a1d4b36ffa78ef"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s

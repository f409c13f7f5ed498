---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxzmtq1k","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmtq1k-ada-mail@example.com"}],"externalId":"sp5mcwxzmtq1k-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmtq1k-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.logins.collision
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxzmtq1k","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmtq1k-ada-mail@example.com"}],"externalId":"sp5mcwxzmtq1k-ada-ext","id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:08.000Z","lastModified":"2026-01-01T00:01:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmtq1k-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/9823537a-7593-4ba6-94ad-7ab45594450b
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxzmtq1k","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmtq1k-ben-mail@example.com"}],"externalId":"sp5mcwxzmtq1k-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmtq1k.ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.logins.collision
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwxzmtq1k-ada_octo\", which another user has","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwxzmtq1k-ada_octo\", which another user has","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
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
      - github-emu.logins.collision
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=userName%20eq%20%22sp5mcwxzmtq1k.ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwxcu0uso","emails":[{"primary":true,"type":"work","value":"sp5mcwxcu0uso-ada-mail@example.com"}],"externalId":"sp5mcwxcu0uso-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcu0uso._ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.logins.doubled-dash
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwxcu0uso--ada_octo\"; a login has at most 39 characters, and no leading, trailing or doubled dash","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwxcu0uso--ada_octo\"; a login has at most 39 characters, and no leading, trailing or doubled dash","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-emu.logins.doubled-dash
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=userName%20eq%20%22sp5mcwxcu0uso._ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwxh7adrx","emails":[{"primary":true,"type":"work","value":"sp5mcwxh7adrx-ada-mail@example.com"}],"externalId":"sp5mcwxh7adrx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"_sp5mcwxh7adrx@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.logins.leading-dash
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"userName gives the login \"-sp5mcwxh7adrx_octo\"; a login has at most 39 characters, and no leading, trailing or doubled dash","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"-sp5mcwxh7adrx_octo\"; a login has at most 39 characters, and no leading, trailing or doubled dash","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-emu.logins.leading-dash
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=userName%20eq%20%22_sp5mcwxh7adrx%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwx8vvytt","emails":[{"primary":true,"type":"work","value":"sp5mcwx8vvytt-ada-mail@example.com"}],"externalId":"sp5mcwx8vvytt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8vvytt.a_q@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.logins.punctuation
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx8vvytt","emails":[{"primary":true,"type":"work","value":"sp5mcwx8vvytt-ada-mail@example.com"}],"externalId":"sp5mcwx8vvytt-ada-ext","id":"3c213a9e-1749-4426-8326-d9244d13d585","meta":{"created":"2026-01-01T00:04:52.000Z","lastModified":"2026-01-01T00:04:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c213a9e-1749-4426-8326-d9244d13d585","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8vvytt.a_q@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/3c213a9e-1749-4426-8326-d9244d13d585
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
      - github-emu.logins.punctuation
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/3c213a9e-1749-4426-8326-d9244d13d585
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx8vvytt","emails":[{"primary":true,"type":"work","value":"sp5mcwx8vvytt-ada-mail@example.com"}],"externalId":"sp5mcwx8vvytt-ada-ext","id":"3c213a9e-1749-4426-8326-d9244d13d585","meta":{"created":"2026-01-01T00:04:52.000Z","lastModified":"2026-01-01T00:04:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c213a9e-1749-4426-8326-d9244d13d585","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8vvytt.a_q@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxy8c9m0","emails":[{"primary":true,"type":"work","value":"sp5mcwxy8c9m0-ada-mail@example.com"}],"externalId":"sp5mcwxy8c9m0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy8c9m0-augusta-ada-king-of-lovelace@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.logins.too-long
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwxy8c9m0-augusta-ada-king-of-lovelace_octo\"; a login has at most 39 characters, and no leading, trailing or doubled dash","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwxy8c9m0-augusta-ada-king-of-lovelace_octo\"; a login has at most 39 characters, and no leading, trailing or doubled dash","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-emu.logins.too-long
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=userName%20eq%20%22sp5mcwxy8c9m0-augusta-ada-king-of-lovelace%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwxwxajo9","emails":[{"primary":true,"type":"work","value":"sp5mcwxwxajo9-ada-mail@example.com"}],"externalId":"sp5mcwxwxajo9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwxajo9_@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.logins.trailing-dash
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwxwxajo9-_octo\"; a login has at most 39 characters, and no leading, trailing or doubled dash","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwxwxajo9-_octo\"; a login has at most 39 characters, and no leading, trailing or doubled dash","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-emu.logins.trailing-dash
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=userName%20eq%20%22sp5mcwxwxajo9_%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwx6q13zw","emails":[{"primary":true,"type":"work","value":"sp5mcwx6q13zw-ada-mail@example.com"}],"externalId":"sp5mcwx6q13zw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6q13zw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.billing-manager
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx6q13zw","emails":[{"primary":true,"type":"work","value":"sp5mcwx6q13zw-ada-mail@example.com"}],"externalId":"sp5mcwx6q13zw-ada-ext","id":"06042b76-1e5f-427f-9d57-fb85ee24d0a0","meta":{"created":"2026-01-01T00:05:08.000Z","lastModified":"2026-01-01T00:05:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6q13zw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0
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
      - github-emu.roles.billing-manager
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx6q13zw","emails":[{"primary":true,"type":"work","value":"sp5mcwx6q13zw-ada-mail@example.com"}],"externalId":"sp5mcwx6q13zw-ada-ext","id":"06042b76-1e5f-427f-9d57-fb85ee24d0a0","meta":{"created":"2026-01-01T00:05:08.000Z","lastModified":"2026-01-01T00:05:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6q13zw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx5hmjjj","emails":[{"primary":true,"type":"work","value":"sp5mcwx5hmjjj-ada-mail@example.com"}],"externalId":"sp5mcwx5hmjjj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"0e338b8c-cc7f-498a-928d-ea3470d7e7e3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5hmjjj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.billing-manager-guid
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx5hmjjj","emails":[{"primary":true,"type":"work","value":"sp5mcwx5hmjjj-ada-mail@example.com"}],"externalId":"sp5mcwx5hmjjj-ada-ext","id":"84be975e-3c52-46b3-8663-10a29af60617","meta":{"created":"2026-01-01T00:05:10.000Z","lastModified":"2026-01-01T00:05:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/84be975e-3c52-46b3-8663-10a29af60617","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"0e338b8c-cc7f-498a-928d-ea3470d7e7e3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5hmjjj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/84be975e-3c52-46b3-8663-10a29af60617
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
      - github-emu.roles.billing-manager-guid
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/84be975e-3c52-46b3-8663-10a29af60617
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx5hmjjj","emails":[{"primary":true,"type":"work","value":"sp5mcwx5hmjjj-ada-mail@example.com"}],"externalId":"sp5mcwx5hmjjj-ada-ext","id":"84be975e-3c52-46b3-8663-10a29af60617","meta":{"created":"2026-01-01T00:05:10.000Z","lastModified":"2026-01-01T00:05:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/84be975e-3c52-46b3-8663-10a29af60617","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"0e338b8c-cc7f-498a-928d-ea3470d7e7e3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5hmjjj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwk3bqg","emails":[{"primary":true,"type":"work","value":"sp5mcwxwk3bqg-ada-mail@example.com"}],"externalId":"sp5mcwxwk3bqg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"e6be2762-e4ad-4108-b72d-1bbe884a0f91"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwk3bqg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.billing-manager-other-guid
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwk3bqg","emails":[{"primary":true,"type":"work","value":"sp5mcwxwk3bqg-ada-mail@example.com"}],"externalId":"sp5mcwxwk3bqg-ada-ext","id":"e3e41520-f131-4177-aee2-4345c22d5867","meta":{"created":"2026-01-01T00:05:12.000Z","lastModified":"2026-01-01T00:05:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e3e41520-f131-4177-aee2-4345c22d5867","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"e6be2762-e4ad-4108-b72d-1bbe884a0f91"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwk3bqg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/e3e41520-f131-4177-aee2-4345c22d5867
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
      - github-emu.roles.billing-manager-other-guid
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/e3e41520-f131-4177-aee2-4345c22d5867
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwk3bqg","emails":[{"primary":true,"type":"work","value":"sp5mcwxwk3bqg-ada-mail@example.com"}],"externalId":"sp5mcwxwk3bqg-ada-ext","id":"e3e41520-f131-4177-aee2-4345c22d5867","meta":{"created":"2026-01-01T00:05:12.000Z","lastModified":"2026-01-01T00:05:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e3e41520-f131-4177-aee2-4345c22d5867","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"e6be2762-e4ad-4108-b72d-1bbe884a0f91"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwk3bqg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxdkvw7x","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkvw7x-ada-mail@example.com"}],"externalId":"sp5mcwxdkvw7x-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkvw7x-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.enterprise-owner
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdkvw7x","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkvw7x-ada-mail@example.com"}],"externalId":"sp5mcwxdkvw7x-ada-ext","id":"d734688c-09e7-48de-836d-9359ce758b9d","meta":{"created":"2026-01-01T00:05:02.000Z","lastModified":"2026-01-01T00:05:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d734688c-09e7-48de-836d-9359ce758b9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkvw7x-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d734688c-09e7-48de-836d-9359ce758b9d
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
      - github-emu.roles.enterprise-owner
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d734688c-09e7-48de-836d-9359ce758b9d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdkvw7x","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkvw7x-ada-mail@example.com"}],"externalId":"sp5mcwxdkvw7x-ada-ext","id":"d734688c-09e7-48de-836d-9359ce758b9d","meta":{"created":"2026-01-01T00:05:02.000Z","lastModified":"2026-01-01T00:05:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d734688c-09e7-48de-836d-9359ce758b9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkvw7x-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxk5nici","emails":[{"primary":true,"type":"work","value":"sp5mcwxk5nici-ada-mail@example.com"}],"externalId":"sp5mcwxk5nici-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"981df190-8801-4618-a08a-d91f6206c954"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk5nici-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.enterprise-owner-guid
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxk5nici","emails":[{"primary":true,"type":"work","value":"sp5mcwxk5nici-ada-mail@example.com"}],"externalId":"sp5mcwxk5nici-ada-ext","id":"39771aea-4310-4fc8-a6e3-83b4411ba5e4","meta":{"created":"2026-01-01T00:05:04.000Z","lastModified":"2026-01-01T00:05:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"981df190-8801-4618-a08a-d91f6206c954"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk5nici-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4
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
      - github-emu.roles.enterprise-owner-guid
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxk5nici","emails":[{"primary":true,"type":"work","value":"sp5mcwxk5nici-ada-mail@example.com"}],"externalId":"sp5mcwxk5nici-ada-ext","id":"39771aea-4310-4fc8-a6e3-83b4411ba5e4","meta":{"created":"2026-01-01T00:05:04.000Z","lastModified":"2026-01-01T00:05:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"981df190-8801-4618-a08a-d91f6206c954"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk5nici-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx7koxx5","emails":[{"primary":true,"type":"work","value":"sp5mcwx7koxx5-ada-mail@example.com"}],"externalId":"sp5mcwx7koxx5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"ba4987ab-a1c3-412a-b58c-360fc407cb10"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7koxx5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.enterprise-owner-other-guid
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx7koxx5","emails":[{"primary":true,"type":"work","value":"sp5mcwx7koxx5-ada-mail@example.com"}],"externalId":"sp5mcwx7koxx5-ada-ext","id":"45920fc0-c9c7-49a2-bea1-d05c3012e813","meta":{"created":"2026-01-01T00:05:06.000Z","lastModified":"2026-01-01T00:05:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"ba4987ab-a1c3-412a-b58c-360fc407cb10"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7koxx5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813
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
      - github-emu.roles.enterprise-owner-other-guid
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx7koxx5","emails":[{"primary":true,"type":"work","value":"sp5mcwx7koxx5-ada-mail@example.com"}],"externalId":"sp5mcwx7koxx5-ada-ext","id":"45920fc0-c9c7-49a2-bea1-d05c3012e813","meta":{"created":"2026-01-01T00:05:06.000Z","lastModified":"2026-01-01T00:05:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"ba4987ab-a1c3-412a-b58c-360fc407cb10"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7koxx5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxfr2n3b","emails":[{"primary":true,"type":"work","value":"sp5mcwxfr2n3b-ada-mail@example.com"}],"externalId":"sp5mcwxfr2n3b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfr2n3b-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.guest-collaborator
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfr2n3b","emails":[{"primary":true,"type":"work","value":"sp5mcwxfr2n3b-ada-mail@example.com"}],"externalId":"sp5mcwxfr2n3b-ada-ext","id":"4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","meta":{"created":"2026-01-01T00:04:58.000Z","lastModified":"2026-01-01T00:04:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfr2n3b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc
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
      - github-emu.roles.guest-collaborator
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxfr2n3b","emails":[{"primary":true,"type":"work","value":"sp5mcwxfr2n3b-ada-mail@example.com"}],"externalId":"sp5mcwxfr2n3b-ada-ext","id":"4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","meta":{"created":"2026-01-01T00:04:58.000Z","lastModified":"2026-01-01T00:04:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfr2n3b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx1qccje","emails":[{"primary":true,"type":"work","value":"sp5mcwx1qccje-ada-mail@example.com"}],"externalId":"sp5mcwx1qccje-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"1ebc4a02-e56c-43a6-92a5-02ee09b90824"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1qccje-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.guest-collaborator-guid
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1qccje","emails":[{"primary":true,"type":"work","value":"sp5mcwx1qccje-ada-mail@example.com"}],"externalId":"sp5mcwx1qccje-ada-ext","id":"921f15df-f23c-4874-9769-93aff4bf4010","meta":{"created":"2026-01-01T00:05:00.000Z","lastModified":"2026-01-01T00:05:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/921f15df-f23c-4874-9769-93aff4bf4010","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"1ebc4a02-e56c-43a6-92a5-02ee09b90824"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1qccje-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/921f15df-f23c-4874-9769-93aff4bf4010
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
      - github-emu.roles.guest-collaborator-guid
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/921f15df-f23c-4874-9769-93aff4bf4010
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1qccje","emails":[{"primary":true,"type":"work","value":"sp5mcwx1qccje-ada-mail@example.com"}],"externalId":"sp5mcwx1qccje-ada-ext","id":"921f15df-f23c-4874-9769-93aff4bf4010","meta":{"created":"2026-01-01T00:05:00.000Z","lastModified":"2026-01-01T00:05:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/921f15df-f23c-4874-9769-93aff4bf4010","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"1ebc4a02-e56c-43a6-92a5-02ee09b90824"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1qccje-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx0yyk6d","emails":[{"primary":true,"type":"work","value":"sp5mcwx0yyk6d-ada-mail@example.com"}],"externalId":"sp5mcwx0yyk6d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"display":"Guest","primary":true,"type":"AppRole","value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0yyk6d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.keeps-display-and-type
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0yyk6d","emails":[{"primary":true,"type":"work","value":"sp5mcwx0yyk6d-ada-mail@example.com"}],"externalId":"sp5mcwx0yyk6d-ada-ext","id":"c63ebfef-656c-4710-8336-8bbc85c4e913","meta":{"created":"2026-01-01T00:06:26.000Z","lastModified":"2026-01-01T00:06:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c63ebfef-656c-4710-8336-8bbc85c4e913","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"display":"Guest","primary":true,"type":"AppRole","value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0yyk6d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/c63ebfef-656c-4710-8336-8bbc85c4e913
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
      - github-emu.roles.keeps-display-and-type
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/c63ebfef-656c-4710-8336-8bbc85c4e913
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0yyk6d","emails":[{"primary":true,"type":"work","value":"sp5mcwx0yyk6d-ada-mail@example.com"}],"externalId":"sp5mcwx0yyk6d-ada-ext","id":"c63ebfef-656c-4710-8336-8bbc85c4e913","meta":{"created":"2026-01-01T00:06:26.000Z","lastModified":"2026-01-01T00:06:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c63ebfef-656c-4710-8336-8bbc85c4e913","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"display":"Guest","primary":true,"type":"AppRole","value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0yyk6d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxvg5jv","emails":[{"primary":true,"type":"work","value":"sp5mcwxxvg5jv-ada-mail@example.com"}],"externalId":"sp5mcwxxvg5jv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxvg5jv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.patch-changes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxvg5jv","emails":[{"primary":true,"type":"work","value":"sp5mcwxxvg5jv-ada-mail@example.com"}],"externalId":"sp5mcwxxvg5jv-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxvg5jv-ada@example.com"}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.patch-changes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxvg5jv","emails":[{"primary":true,"type":"work","value":"sp5mcwxxvg5jv-ada-mail@example.com"}],"externalId":"sp5mcwxxvg5jv-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxvg5jv-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"roles","value":[{"primary":true,"value":"guest_collaborator"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.patch-changes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxvg5jv","emails":[{"primary":true,"type":"work","value":"sp5mcwxxvg5jv-ada-mail@example.com"}],"externalId":"sp5mcwxxvg5jv-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxvg5jv-ada@example.com"}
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
      - github-emu.roles.patch-changes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxvg5jv","emails":[{"primary":true,"type":"work","value":"sp5mcwxxvg5jv-ada-mail@example.com"}],"externalId":"sp5mcwxxvg5jv-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxvg5jv-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxoz5yjy","emails":[{"primary":true,"type":"work","value":"sp5mcwxoz5yjy-ada-mail@example.com"}],"externalId":"sp5mcwxoz5yjy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoz5yjy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.patch-remove-is-taken
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxoz5yjy","emails":[{"primary":true,"type":"work","value":"sp5mcwxoz5yjy-ada-mail@example.com"}],"externalId":"sp5mcwxoz5yjy-ada-ext","id":"43547a45-6954-424b-9e3b-248e8372de79","meta":{"created":"2026-01-01T00:04:43.000Z","lastModified":"2026-01-01T00:04:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/43547a45-6954-424b-9e3b-248e8372de79","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoz5yjy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/43547a45-6954-424b-9e3b-248e8372de79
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
      - github-emu.roles.patch-remove-is-taken
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/43547a45-6954-424b-9e3b-248e8372de79
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxoz5yjy","emails":[{"primary":true,"type":"work","value":"sp5mcwxoz5yjy-ada-mail@example.com"}],"externalId":"sp5mcwxoz5yjy-ada-ext","id":"43547a45-6954-424b-9e3b-248e8372de79","meta":{"created":"2026-01-01T00:04:43.000Z","lastModified":"2026-01-01T00:04:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/43547a45-6954-424b-9e3b-248e8372de79","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoz5yjy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"roles"},{"op":"replace","path":"name.familyName","value":"Lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.patch-remove-is-taken
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/43547a45-6954-424b-9e3b-248e8372de79
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxoz5yjy","emails":[{"primary":true,"type":"work","value":"sp5mcwxoz5yjy-ada-mail@example.com"}],"externalId":"sp5mcwxoz5yjy-ada-ext","id":"43547a45-6954-424b-9e3b-248e8372de79","meta":{"created":"2026-01-01T00:04:43.000Z","lastModified":"2026-01-01T00:04:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/43547a45-6954-424b-9e3b-248e8372de79","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoz5yjy-ada@example.com"}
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
      - github-emu.roles.patch-remove-is-taken
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/43547a45-6954-424b-9e3b-248e8372de79
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxoz5yjy","emails":[{"primary":true,"type":"work","value":"sp5mcwxoz5yjy-ada-mail@example.com"}],"externalId":"sp5mcwxoz5yjy-ada-ext","id":"43547a45-6954-424b-9e3b-248e8372de79","meta":{"created":"2026-01-01T00:04:43.000Z","lastModified":"2026-01-01T00:04:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/43547a45-6954-424b-9e3b-248e8372de79","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoz5yjy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxuwsf1d","emails":[{"primary":true,"type":"work","value":"sp5mcwxuwsf1d-ada-mail@example.com"}],"externalId":"sp5mcwxuwsf1d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuwsf1d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.patch-revokes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxuwsf1d","emails":[{"primary":true,"type":"work","value":"sp5mcwxuwsf1d-ada-mail@example.com"}],"externalId":"sp5mcwxuwsf1d-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuwsf1d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02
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
      - github-emu.roles.patch-revokes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxuwsf1d","emails":[{"primary":true,"type":"work","value":"sp5mcwxuwsf1d-ada-mail@example.com"}],"externalId":"sp5mcwxuwsf1d-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuwsf1d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"roles","value":[]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.patch-revokes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: PATCH
  response:
    body: |
      {"detail":"roles cannot be replaced with nothing; to revoke them all, send [{\"value\": \"\"}]","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"roles cannot be replaced with nothing; to revoke them all, send [{\"value\": \"\"}]","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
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
      - github-emu.roles.patch-revokes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxuwsf1d","emails":[{"primary":true,"type":"work","value":"sp5mcwxuwsf1d-ada-mail@example.com"}],"externalId":"sp5mcwxuwsf1d-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuwsf1d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"roles","value":[{"value":""}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.patch-revokes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxuwsf1d","emails":[{"primary":true,"type":"work","value":"sp5mcwxuwsf1d-ada-mail@example.com"}],"externalId":"sp5mcwxuwsf1d-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuwsf1d-ada@example.com"}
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
      - github-emu.roles.patch-revokes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxuwsf1d","emails":[{"primary":true,"type":"work","value":"sp5mcwxuwsf1d-ada-mail@example.com"}],"externalId":"sp5mcwxuwsf1d-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuwsf1d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwz7uxh","emails":[{"primary":true,"type":"work","value":"sp5mcwxwz7uxh-ada-mail@example.com"}],"externalId":"sp5mcwxwz7uxh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwz7uxh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.put-changes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwz7uxh","emails":[{"primary":true,"type":"work","value":"sp5mcwxwz7uxh-ada-mail@example.com"}],"externalId":"sp5mcwxwz7uxh-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwz7uxh-ada@example.com"}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.put-changes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwz7uxh","emails":[{"primary":true,"type":"work","value":"sp5mcwxwz7uxh-ada-mail@example.com"}],"externalId":"sp5mcwxwz7uxh-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwz7uxh-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwz7uxh","emails":[{"primary":true,"type":"work","value":"sp5mcwxwz7uxh-ada-mail@example.com"}],"externalId":"sp5mcwxwz7uxh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwz7uxh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.put-changes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwz7uxh","emails":[{"primary":true,"type":"work","value":"sp5mcwxwz7uxh-ada-mail@example.com"}],"externalId":"sp5mcwxwz7uxh-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwz7uxh-ada@example.com"}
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
      - github-emu.roles.put-changes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwz7uxh","emails":[{"primary":true,"type":"work","value":"sp5mcwxwz7uxh-ada-mail@example.com"}],"externalId":"sp5mcwxwz7uxh-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwz7uxh-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxq3mqlt","emails":[{"primary":true,"type":"work","value":"sp5mcwxq3mqlt-ada-mail@example.com"}],"externalId":"sp5mcwxq3mqlt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq3mqlt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.put-revokes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxq3mqlt","emails":[{"primary":true,"type":"work","value":"sp5mcwxq3mqlt-ada-mail@example.com"}],"externalId":"sp5mcwxq3mqlt-ada-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq3mqlt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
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
      - github-emu.roles.put-revokes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxq3mqlt","emails":[{"primary":true,"type":"work","value":"sp5mcwxq3mqlt-ada-mail@example.com"}],"externalId":"sp5mcwxq3mqlt-ada-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq3mqlt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxq3mqlt","emails":[{"primary":true,"type":"work","value":"sp5mcwxq3mqlt-ada-mail@example.com"}],"externalId":"sp5mcwxq3mqlt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq3mqlt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.put-revokes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxq3mqlt","emails":[{"primary":true,"type":"work","value":"sp5mcwxq3mqlt-ada-mail@example.com"}],"externalId":"sp5mcwxq3mqlt-ada-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq3mqlt-ada@example.com"}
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
      - github-emu.roles.put-revokes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxq3mqlt","emails":[{"primary":true,"type":"work","value":"sp5mcwxq3mqlt-ada-mail@example.com"}],"externalId":"sp5mcwxq3mqlt-ada-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq3mqlt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx7tz2fy","emails":[{"primary":true,"type":"work","value":"sp5mcwx7tz2fy-ada-mail@example.com"}],"externalId":"sp5mcwx7tz2fy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"display":"Guest","primary":true}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7tz2fy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.requires-value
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.requires-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=userName%20eq%20%22sp5mcwx7tz2fy-ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwxyfprno","emails":[{"primary":true,"type":"work","value":"sp5mcwxyfprno-ada-mail@example.com"}],"externalId":"sp5mcwxyfprno-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"display":"Guest","primary":true,"type":"AppRole","value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyfprno-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.takes-display-and-type
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxyfprno","emails":[{"primary":true,"type":"work","value":"sp5mcwxyfprno-ada-mail@example.com"}],"externalId":"sp5mcwxyfprno-ada-ext","id":"4e7890d1-732e-4999-8025-a2fe95260bb1","meta":{"created":"2026-01-01T00:05:14.000Z","lastModified":"2026-01-01T00:05:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4e7890d1-732e-4999-8025-a2fe95260bb1","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"display":"Guest","primary":true,"type":"AppRole","value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyfprno-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/4e7890d1-732e-4999-8025-a2fe95260bb1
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
      - github-emu.roles.takes-display-and-type
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4e7890d1-732e-4999-8025-a2fe95260bb1
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxyfprno","emails":[{"primary":true,"type":"work","value":"sp5mcwxyfprno-ada-mail@example.com"}],"externalId":"sp5mcwxyfprno-ada-ext","id":"4e7890d1-732e-4999-8025-a2fe95260bb1","meta":{"created":"2026-01-01T00:05:14.000Z","lastModified":"2026-01-01T00:05:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4e7890d1-732e-4999-8025-a2fe95260bb1","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"display":"Guest","primary":true,"type":"AppRole","value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyfprno-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxmkmaxr","emails":[{"primary":true,"type":"work","value":"sp5mcwxmkmaxr-ada-mail@example.com"}],"externalId":"sp5mcwxmkmaxr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"astronaut"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmkmaxr-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.unlisted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"detail":"value must be one of 0e338b8c-cc7f-498a-928d-ea3470d7e7e3, 1ebc4a02-e56c-43a6-92a5-02ee09b90824, 27d9891d-2c17-4f45-a262-781a0e55c80a, 981df190-8801-4618-a08a-d91f6206c954, ba4987ab-a1c3-412a-b58c-360fc407cb10, billing_manager, e6be2762-e4ad-4108-b72d-1bbe884a0f91, enterprise_owner, guest_collaborator, user","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"value must be one of 0e338b8c-cc7f-498a-928d-ea3470d7e7e3, 1ebc4a02-e56c-43a6-92a5-02ee09b90824, 27d9891d-2c17-4f45-a262-781a0e55c80a, 981df190-8801-4618-a08a-d91f6206c954, ba4987ab-a1c3-412a-b58c-360fc407cb10, billing_manager, e6be2762-e4ad-4108-b72d-1bbe884a0f91, enterprise_owner, guest_collaborator, user","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-emu.roles.unlisted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=userName%20eq%20%22sp5mcwxmkmaxr-ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwx2zaceb","emails":[{"primary":true,"type":"work","value":"sp5mcwx2zaceb-ada-mail@example.com"}],"externalId":"sp5mcwx2zaceb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"User"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2zaceb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.user-capitalised
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2zaceb","emails":[{"primary":true,"type":"work","value":"sp5mcwx2zaceb-ada-mail@example.com"}],"externalId":"sp5mcwx2zaceb-ada-ext","id":"5b4f71bd-8200-49a7-929a-c141b3cf5bd0","meta":{"created":"2026-01-01T00:04:54.000Z","lastModified":"2026-01-01T00:04:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"User"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2zaceb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0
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
      - github-emu.roles.user-capitalised
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2zaceb","emails":[{"primary":true,"type":"work","value":"sp5mcwx2zaceb-ada-mail@example.com"}],"externalId":"sp5mcwx2zaceb-ada-ext","id":"5b4f71bd-8200-49a7-929a-c141b3cf5bd0","meta":{"created":"2026-01-01T00:04:54.000Z","lastModified":"2026-01-01T00:04:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"User"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2zaceb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxyo7hx1","emails":[{"primary":true,"type":"work","value":"sp5mcwxyo7hx1-ada-mail@example.com"}],"externalId":"sp5mcwxyo7hx1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"27d9891d-2c17-4f45-a262-781a0e55c80a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyo7hx1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.roles.user-guid
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxyo7hx1","emails":[{"primary":true,"type":"work","value":"sp5mcwxyo7hx1-ada-mail@example.com"}],"externalId":"sp5mcwxyo7hx1-ada-ext","id":"063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","meta":{"created":"2026-01-01T00:04:56.000Z","lastModified":"2026-01-01T00:04:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"27d9891d-2c17-4f45-a262-781a0e55c80a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyo7hx1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d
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
      - github-emu.roles.user-guid
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxyo7hx1","emails":[{"primary":true,"type":"work","value":"sp5mcwxyo7hx1-ada-mail@example.com"}],"externalId":"sp5mcwxyo7hx1-ada-ext","id":"063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","meta":{"created":"2026-01-01T00:04:56.000Z","lastModified":"2026-01-01T00:04:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"27d9891d-2c17-4f45-a262-781a0e55c80a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyo7hx1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s

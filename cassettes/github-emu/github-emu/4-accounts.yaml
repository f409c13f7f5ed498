---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxzmtq1k","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmtq1k-ada@example.com"}],"externalId":"sp5mcwxzmtq1k-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmtq1k-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxzmtq1k","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmtq1k-ada@example.com"}],"externalId":"sp5mcwxzmtq1k-ada-ext","id":"e439c481-c982-4bb4-88fb-f73c10ef954f","meta":{"created":"2026-01-01T00:03:52.000Z","lastModified":"2026-01-01T00:03:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e439c481-c982-4bb4-88fb-f73c10ef954f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmtq1k-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/e439c481-c982-4bb4-88fb-f73c10ef954f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxzmtq1k","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmtq1k-ben@example.com"}],"externalId":"sp5mcwxzmtq1k-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmtq1k.ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwxcu0uso","emails":[{"primary":true,"type":"work","value":"sp5mcwxcu0uso-ada@example.com"}],"externalId":"sp5mcwxcu0uso-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcu0uso._ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwxh7adrx","emails":[{"primary":true,"type":"work","value":"sp5mcwxh7adrx-ada@example.com"}],"externalId":"sp5mcwxh7adrx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"_sp5mcwxh7adrx@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwx8vvytt","emails":[{"primary":true,"type":"work","value":"sp5mcwx8vvytt-ada@example.com"}],"externalId":"sp5mcwx8vvytt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8vvytt.a_q@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx8vvytt","emails":[{"primary":true,"type":"work","value":"sp5mcwx8vvytt-ada@example.com"}],"externalId":"sp5mcwx8vvytt-ada-ext","id":"c63ebfef-656c-4710-8336-8bbc85c4e913","meta":{"created":"2026-01-01T00:06:04.000Z","lastModified":"2026-01-01T00:06:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c63ebfef-656c-4710-8336-8bbc85c4e913","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8vvytt.a_q@example.com"}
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
      - github-emu.logins.punctuation
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/c63ebfef-656c-4710-8336-8bbc85c4e913
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx8vvytt","emails":[{"primary":true,"type":"work","value":"sp5mcwx8vvytt-ada@example.com"}],"externalId":"sp5mcwx8vvytt-ada-ext","id":"c63ebfef-656c-4710-8336-8bbc85c4e913","meta":{"created":"2026-01-01T00:06:04.000Z","lastModified":"2026-01-01T00:06:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c63ebfef-656c-4710-8336-8bbc85c4e913","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8vvytt.a_q@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxy8c9m0","emails":[{"primary":true,"type":"work","value":"sp5mcwxy8c9m0-ada@example.com"}],"externalId":"sp5mcwxy8c9m0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy8c9m0-augusta-ada-king-of-lovelace@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwxwxajo9","emails":[{"primary":true,"type":"work","value":"sp5mcwxwxajo9-ada@example.com"}],"externalId":"sp5mcwxwxajo9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwxajo9_@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwx6q13zw","emails":[{"primary":true,"type":"work","value":"sp5mcwx6q13zw-ada@example.com"}],"externalId":"sp5mcwx6q13zw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6q13zw-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx6q13zw","emails":[{"primary":true,"type":"work","value":"sp5mcwx6q13zw-ada@example.com"}],"externalId":"sp5mcwx6q13zw-ada-ext","id":"2ed830a6-e46e-4371-b500-89d372b20864","meta":{"created":"2026-01-01T00:06:20.000Z","lastModified":"2026-01-01T00:06:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2ed830a6-e46e-4371-b500-89d372b20864","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6q13zw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2ed830a6-e46e-4371-b500-89d372b20864
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx5hmjjj","emails":[{"primary":true,"type":"work","value":"sp5mcwx5hmjjj-ada@example.com"}],"externalId":"sp5mcwx5hmjjj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"0e338b8c-cc7f-498a-928d-ea3470d7e7e3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5hmjjj-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx5hmjjj","emails":[{"primary":true,"type":"work","value":"sp5mcwx5hmjjj-ada@example.com"}],"externalId":"sp5mcwx5hmjjj-ada-ext","id":"76a50544-111d-49e2-ae12-e6f8c1f32a4f","meta":{"created":"2026-01-01T00:06:22.000Z","lastModified":"2026-01-01T00:06:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/76a50544-111d-49e2-ae12-e6f8c1f32a4f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"0e338b8c-cc7f-498a-928d-ea3470d7e7e3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5hmjjj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/76a50544-111d-49e2-ae12-e6f8c1f32a4f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwk3bqg","emails":[{"primary":true,"type":"work","value":"sp5mcwxwk3bqg-ada@example.com"}],"externalId":"sp5mcwxwk3bqg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"e6be2762-e4ad-4108-b72d-1bbe884a0f91"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwk3bqg-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxwk3bqg","emails":[{"primary":true,"type":"work","value":"sp5mcwxwk3bqg-ada@example.com"}],"externalId":"sp5mcwxwk3bqg-ada-ext","id":"9fa1007e-355d-4d43-a646-30e13431f0f4","meta":{"created":"2026-01-01T00:06:24.000Z","lastModified":"2026-01-01T00:06:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9fa1007e-355d-4d43-a646-30e13431f0f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"e6be2762-e4ad-4108-b72d-1bbe884a0f91"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwk3bqg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/9fa1007e-355d-4d43-a646-30e13431f0f4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxdkvw7x","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkvw7x-ada@example.com"}],"externalId":"sp5mcwxdkvw7x-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkvw7x-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxdkvw7x","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkvw7x-ada@example.com"}],"externalId":"sp5mcwxdkvw7x-ada-ext","id":"b024cdca-0a6d-4650-b5de-17c42d2e4c65","meta":{"created":"2026-01-01T00:06:14.000Z","lastModified":"2026-01-01T00:06:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b024cdca-0a6d-4650-b5de-17c42d2e4c65","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkvw7x-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/b024cdca-0a6d-4650-b5de-17c42d2e4c65
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxk5nici","emails":[{"primary":true,"type":"work","value":"sp5mcwxk5nici-ada@example.com"}],"externalId":"sp5mcwxk5nici-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"981df190-8801-4618-a08a-d91f6206c954"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk5nici-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxk5nici","emails":[{"primary":true,"type":"work","value":"sp5mcwxk5nici-ada@example.com"}],"externalId":"sp5mcwxk5nici-ada-ext","id":"76048ea6-9e68-4282-ab9d-d427fb57c80c","meta":{"created":"2026-01-01T00:06:16.000Z","lastModified":"2026-01-01T00:06:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/76048ea6-9e68-4282-ab9d-d427fb57c80c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"981df190-8801-4618-a08a-d91f6206c954"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk5nici-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/76048ea6-9e68-4282-ab9d-d427fb57c80c
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx7koxx5","emails":[{"primary":true,"type":"work","value":"sp5mcwx7koxx5-ada@example.com"}],"externalId":"sp5mcwx7koxx5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"ba4987ab-a1c3-412a-b58c-360fc407cb10"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7koxx5-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx7koxx5","emails":[{"primary":true,"type":"work","value":"sp5mcwx7koxx5-ada@example.com"}],"externalId":"sp5mcwx7koxx5-ada-ext","id":"f485b4fa-bc2f-407b-934b-a6a5a7fe767d","meta":{"created":"2026-01-01T00:06:18.000Z","lastModified":"2026-01-01T00:06:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f485b4fa-bc2f-407b-934b-a6a5a7fe767d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"ba4987ab-a1c3-412a-b58c-360fc407cb10"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7koxx5-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/f485b4fa-bc2f-407b-934b-a6a5a7fe767d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxfr2n3b","emails":[{"primary":true,"type":"work","value":"sp5mcwxfr2n3b-ada@example.com"}],"externalId":"sp5mcwxfr2n3b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfr2n3b-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxfr2n3b","emails":[{"primary":true,"type":"work","value":"sp5mcwxfr2n3b-ada@example.com"}],"externalId":"sp5mcwxfr2n3b-ada-ext","id":"1ba4cd42-442a-4158-bafc-594078364021","meta":{"created":"2026-01-01T00:06:10.000Z","lastModified":"2026-01-01T00:06:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1ba4cd42-442a-4158-bafc-594078364021","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfr2n3b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/1ba4cd42-442a-4158-bafc-594078364021
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx1qccje","emails":[{"primary":true,"type":"work","value":"sp5mcwx1qccje-ada@example.com"}],"externalId":"sp5mcwx1qccje-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"1ebc4a02-e56c-43a6-92a5-02ee09b90824"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1qccje-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx1qccje","emails":[{"primary":true,"type":"work","value":"sp5mcwx1qccje-ada@example.com"}],"externalId":"sp5mcwx1qccje-ada-ext","id":"23f6612e-ee45-4785-8e30-9b5d328745e1","meta":{"created":"2026-01-01T00:06:12.000Z","lastModified":"2026-01-01T00:06:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/23f6612e-ee45-4785-8e30-9b5d328745e1","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"1ebc4a02-e56c-43a6-92a5-02ee09b90824"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1qccje-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/23f6612e-ee45-4785-8e30-9b5d328745e1
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxmkmaxr","emails":[{"primary":true,"type":"work","value":"sp5mcwxmkmaxr-ada@example.com"}],"externalId":"sp5mcwxmkmaxr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"astronaut"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmkmaxr-ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwx2zaceb","emails":[{"primary":true,"type":"work","value":"sp5mcwx2zaceb-ada@example.com"}],"externalId":"sp5mcwx2zaceb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"User"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2zaceb-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx2zaceb","emails":[{"primary":true,"type":"work","value":"sp5mcwx2zaceb-ada@example.com"}],"externalId":"sp5mcwx2zaceb-ada-ext","id":"74ee303b-395d-41a3-8cae-68e53a8376de","meta":{"created":"2026-01-01T00:06:06.000Z","lastModified":"2026-01-01T00:06:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/74ee303b-395d-41a3-8cae-68e53a8376de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"User"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2zaceb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/74ee303b-395d-41a3-8cae-68e53a8376de
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxyo7hx1","emails":[{"primary":true,"type":"work","value":"sp5mcwxyo7hx1-ada@example.com"}],"externalId":"sp5mcwxyo7hx1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"27d9891d-2c17-4f45-a262-781a0e55c80a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyo7hx1-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxyo7hx1","emails":[{"primary":true,"type":"work","value":"sp5mcwxyo7hx1-ada@example.com"}],"externalId":"sp5mcwxyo7hx1-ada-ext","id":"5b09b2f2-bf86-4fba-9964-72dfcfc973ec","meta":{"created":"2026-01-01T00:06:08.000Z","lastModified":"2026-01-01T00:06:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5b09b2f2-bf86-4fba-9964-72dfcfc973ec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"27d9891d-2c17-4f45-a262-781a0e55c80a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyo7hx1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/5b09b2f2-bf86-4fba-9964-72dfcfc973ec
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s

---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxv9saqr","emails":[{"primary":true,"type":"work","value":"sp5mcwxv9saqr-ada@example.com"}],"externalId":"sp5mcwxv9saqr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv9saqr-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxv9saqr","emails":[{"primary":true,"type":"work","value":"sp5mcwxv9saqr-ada@example.com"}],"externalId":"sp5mcwxv9saqr-ada-ext","id":"f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","meta":{"created":"2026-01-01T00:04:12.000Z","lastModified":"2026-01-01T00:04:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv9saqr-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxv9saqr2","emails":[{"primary":true,"type":"work","value":"sp5mcwxv9saqr-ben@example.com"}],"externalId":"sp5mcwxv9saqr-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv9saqr-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxv9saqr2","emails":[{"primary":true,"type":"work","value":"sp5mcwxv9saqr-ben@example.com"}],"externalId":"sp5mcwxv9saqr-ben-ext","id":"a9bfe781-db45-48b1-b097-a7023be2c5fd","meta":{"created":"2026-01-01T00:04:13.000Z","lastModified":"2026-01-01T00:04:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a9bfe781-db45-48b1-b097-a7023be2c5fd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv9saqr-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/a9bfe781-db45-48b1-b097-a7023be2c5fd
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
      - github-emu.filter.display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=displayName%20eq%20%22Ada%20sp5mcwxv9saqr%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxv9saqr","emails":[{"primary":true,"type":"work","value":"sp5mcwxv9saqr-ada@example.com"}],"externalId":"sp5mcwxv9saqr-ada-ext","id":"f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","meta":{"created":"2026-01-01T00:04:12.000Z","lastModified":"2026-01-01T00:04:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv9saqr-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx4f05tl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4f05tl-ada@example.com"}],"externalId":"sp5mcwx4f05tl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4f05tl-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4f05tl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4f05tl-ada@example.com"}],"externalId":"sp5mcwx4f05tl-ada-ext","id":"b185a82f-c1fb-4bb9-8d3c-f9b29d439529","meta":{"created":"2026-01-01T00:04:08.000Z","lastModified":"2026-01-01T00:04:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b185a82f-c1fb-4bb9-8d3c-f9b29d439529","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4f05tl-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwx4f05tl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4f05tl-ben@example.com"}],"externalId":"sp5mcwx4f05tl-ada-ext2","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4f05tl-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx4f05tl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4f05tl-ben@example.com"}],"externalId":"sp5mcwx4f05tl-ada-ext2","id":"43547a45-6954-424b-9e3b-248e8372de79","meta":{"created":"2026-01-01T00:04:09.000Z","lastModified":"2026-01-01T00:04:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/43547a45-6954-424b-9e3b-248e8372de79","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4f05tl-ben@example.com"}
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
      - github-emu.filter.external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=externalId%20eq%20%22sp5mcwx4f05tl-ada-ext%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwx4f05tl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4f05tl-ada@example.com"}],"externalId":"sp5mcwx4f05tl-ada-ext","id":"b185a82f-c1fb-4bb9-8d3c-f9b29d439529","meta":{"created":"2026-01-01T00:04:08.000Z","lastModified":"2026-01-01T00:04:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b185a82f-c1fb-4bb9-8d3c-f9b29d439529","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4f05tl-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx6ljq0a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ljq0a-ada@example.com"}],"externalId":"sp5mcwx6ljq0a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ljq0a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx6ljq0a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ljq0a-ada@example.com"}],"externalId":"sp5mcwx6ljq0a-ada-ext","id":"ba990a8a-155b-4dea-bee0-196972693e86","meta":{"created":"2026-01-01T00:04:00.000Z","lastModified":"2026-01-01T00:04:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ba990a8a-155b-4dea-bee0-196972693e86","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ljq0a-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/ba990a8a-155b-4dea-bee0-196972693e86
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwx6ljq0a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ljq0a-ben@example.com"}],"externalId":"sp5mcwx6ljq0a-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ljq0a-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx6ljq0a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ljq0a-ben@example.com"}],"externalId":"sp5mcwx6ljq0a-ben-ext","id":"9aa0087b-d73a-4de9-9cd8-86170358a4fe","meta":{"created":"2026-01-01T00:04:01.000Z","lastModified":"2026-01-01T00:04:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9aa0087b-d73a-4de9-9cd8-86170358a4fe","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ljq0a-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/9aa0087b-d73a-4de9-9cd8-86170358a4fe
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
      - github-emu.filter.id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=id%20eq%20%22ba990a8a-155b-4dea-bee0-196972693e86%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwx6ljq0a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ljq0a-ada@example.com"}],"externalId":"sp5mcwx6ljq0a-ada-ext","id":"ba990a8a-155b-4dea-bee0-196972693e86","meta":{"created":"2026-01-01T00:04:00.000Z","lastModified":"2026-01-01T00:04:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ba990a8a-155b-4dea-bee0-196972693e86","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ljq0a-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxgtxekk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtxekk-ada@example.com"}],"externalId":"sp5mcwxgtxekk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtxekk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.one-condition
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxgtxekk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtxekk-ada@example.com"}],"externalId":"sp5mcwxgtxekk-ada-ext","id":"c3877b22-50d8-4c25-acc3-4efe990d1bdc","meta":{"created":"2026-01-01T00:04:16.000Z","lastModified":"2026-01-01T00:04:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c3877b22-50d8-4c25-acc3-4efe990d1bdc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtxekk-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxgtxekk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtxekk-ben@example.com"}],"externalId":"sp5mcwxgtxekk-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtxekk-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.one-condition
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxgtxekk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtxekk-ben@example.com"}],"externalId":"sp5mcwxgtxekk-ben-ext","id":"3c213a9e-1749-4426-8326-d9244d13d585","meta":{"created":"2026-01-01T00:04:17.000Z","lastModified":"2026-01-01T00:04:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c213a9e-1749-4426-8326-d9244d13d585","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtxekk-ben@example.com"}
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
    body: '{"active":true,"displayName":"Cy sp5mcwxgtxekk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtxekk-cy@example.com"}],"externalId":"sp5mcwxgtxekk-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtxekk-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.one-condition
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Cy sp5mcwxgtxekk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtxekk-cy@example.com"}],"externalId":"sp5mcwxgtxekk-cy-ext","id":"5b4f71bd-8200-49a7-929a-c141b3cf5bd0","meta":{"created":"2026-01-01T00:04:18.000Z","lastModified":"2026-01-01T00:04:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5b4f71bd-8200-49a7-929a-c141b3cf5bd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtxekk-cy@example.com"}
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
      - github-emu.filter.one-condition
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=userName%20eq%20%22sp5mcwxgtxekk-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxgtxekk-ben%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwxepj7vw","emails":[{"primary":true,"type":"work","value":"sp5mcwxepj7vw-ada@example.com"}],"externalId":"sp5mcwxepj7vw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxepj7vw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.username
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxepj7vw","emails":[{"primary":true,"type":"work","value":"sp5mcwxepj7vw-ada@example.com"}],"externalId":"sp5mcwxepj7vw-ada-ext","id":"9e894411-90c7-4e46-b00b-b0ffd85acd9d","meta":{"created":"2026-01-01T00:04:04.000Z","lastModified":"2026-01-01T00:04:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9e894411-90c7-4e46-b00b-b0ffd85acd9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxepj7vw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/9e894411-90c7-4e46-b00b-b0ffd85acd9d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxepj7vw","emails":[{"primary":true,"type":"work","value":"sp5mcwxepj7vw-ben@example.com"}],"externalId":"sp5mcwxepj7vw-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"xsp5mcwxepj7vw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.username
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxepj7vw","emails":[{"primary":true,"type":"work","value":"sp5mcwxepj7vw-ben@example.com"}],"externalId":"sp5mcwxepj7vw-ben-ext","id":"b86b465a-75d3-4983-b134-bd13ac134ec4","meta":{"created":"2026-01-01T00:04:05.000Z","lastModified":"2026-01-01T00:04:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b86b465a-75d3-4983-b134-bd13ac134ec4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"xsp5mcwxepj7vw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/b86b465a-75d3-4983-b134-bd13ac134ec4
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
      - github-emu.filter.username
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=userName%20eq%20%22sp5mcwxepj7vw-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxepj7vw","emails":[{"primary":true,"type":"work","value":"sp5mcwxepj7vw-ada@example.com"}],"externalId":"sp5mcwxepj7vw-ada-ext","id":"9e894411-90c7-4e46-b00b-b0ffd85acd9d","meta":{"created":"2026-01-01T00:04:04.000Z","lastModified":"2026-01-01T00:04:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9e894411-90c7-4e46-b00b-b0ffd85acd9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxepj7vw-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxden1jp","emails":[{"primary":true,"type":"work","value":"sp5mcwxden1jp-ada@example.com"}],"externalId":"sp5mcwxden1jp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxden1jp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.list.new-user
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxden1jp","emails":[{"primary":true,"type":"work","value":"sp5mcwxden1jp-ada@example.com"}],"externalId":"sp5mcwxden1jp-ada-ext","id":"2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","meta":{"created":"2026-01-01T00:03:58.000Z","lastModified":"2026-01-01T00:03:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxden1jp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3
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
      - github-emu.list.new-user
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=userName%20eq%20%22sp5mcwxden1jp-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxden1jp","emails":[{"primary":true,"type":"work","value":"sp5mcwxden1jp-ada@example.com"}],"externalId":"sp5mcwxden1jp-ada-ext","id":"2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","meta":{"created":"2026-01-01T00:03:58.000Z","lastModified":"2026-01-01T00:03:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxden1jp-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      - github-emu.list.no-match
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=userName%20eq%20%22sp5mcwx4ck8yr-nobody%22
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
    body: '{"displayName":"sp5mcwx3x3bt7-n1","externalId":"sp5mcwx3x3bt7-n1-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n1","externalId":"sp5mcwx3x3bt7-n1-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:03.000Z","lastModified":"2026-01-01T00:01:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/086d5406-0254-4feb-9153-05a1264e6ee8
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n2","externalId":"sp5mcwx3x3bt7-n2-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n2","externalId":"sp5mcwx3x3bt7-n2-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:04.000Z","lastModified":"2026-01-01T00:01:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n3","externalId":"sp5mcwx3x3bt7-n3-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n3","externalId":"sp5mcwx3x3bt7-n3-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/d491ee4e-0316-499f-a32a-b677d9dc847d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n4","externalId":"sp5mcwx3x3bt7-n4-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n4","externalId":"sp5mcwx3x3bt7-n4-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:06.000Z","lastModified":"2026-01-01T00:01:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n5","externalId":"sp5mcwx3x3bt7-n5-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n5","externalId":"sp5mcwx3x3bt7-n5-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:07.000Z","lastModified":"2026-01-01T00:01:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n6","externalId":"sp5mcwx3x3bt7-n6-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n6","externalId":"sp5mcwx3x3bt7-n6-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:08.000Z","lastModified":"2026-01-01T00:01:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/2205557d-d05d-49ff-a461-0f6fdfdfadd0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n7","externalId":"sp5mcwx3x3bt7-n7-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n7","externalId":"sp5mcwx3x3bt7-n7-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:09.000Z","lastModified":"2026-01-01T00:01:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/cd91781a-c307-4b82-b0da-ba6b16952c50
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n8","externalId":"sp5mcwx3x3bt7-n8-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n8","externalId":"sp5mcwx3x3bt7-n8-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/75866c85-f396-416f-9688-a4463e6d1b94
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n9","externalId":"sp5mcwx3x3bt7-n9-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n9","externalId":"sp5mcwx3x3bt7-n9-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:11.000Z","lastModified":"2026-01-01T00:01:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/977e242a-4965-468b-aca0-6a3714b73323
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n10","externalId":"sp5mcwx3x3bt7-n10-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n10","externalId":"sp5mcwx3x3bt7-n10-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","meta":{"created":"2026-01-01T00:01:12.000Z","lastModified":"2026-01-01T00:01:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/0d89e446-73ab-4428-a244-ec0b942ab5df
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n11","externalId":"sp5mcwx3x3bt7-n11-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n11","externalId":"sp5mcwx3x3bt7-n11-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/8f6c5cd1-c035-47fb-8d72-526aa4908017
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n12","externalId":"sp5mcwx3x3bt7-n12-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n12","externalId":"sp5mcwx3x3bt7-n12-ext","id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","meta":{"created":"2026-01-01T00:01:14.000Z","lastModified":"2026-01-01T00:01:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/85605ec8-a8b0-4d18-8e9e-d1dbb517c807
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n13","externalId":"sp5mcwx3x3bt7-n13-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n13","externalId":"sp5mcwx3x3bt7-n13-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","meta":{"created":"2026-01-01T00:01:15.000Z","lastModified":"2026-01-01T00:01:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n14","externalId":"sp5mcwx3x3bt7-n14-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n14","externalId":"sp5mcwx3x3bt7-n14-ext","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n15","externalId":"sp5mcwx3x3bt7-n15-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n15","externalId":"sp5mcwx3x3bt7-n15-ext","id":"86108dce-7cec-461a-8734-12b74475507b","meta":{"created":"2026-01-01T00:01:17.000Z","lastModified":"2026-01-01T00:01:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/86108dce-7cec-461a-8734-12b74475507b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/86108dce-7cec-461a-8734-12b74475507b
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n16","externalId":"sp5mcwx3x3bt7-n16-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n16","externalId":"sp5mcwx3x3bt7-n16-ext","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","meta":{"created":"2026-01-01T00:01:18.000Z","lastModified":"2026-01-01T00:01:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n17","externalId":"sp5mcwx3x3bt7-n17-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n17","externalId":"sp5mcwx3x3bt7-n17-ext","id":"a4926552-1bab-4478-9dc6-c5ba95e78719","meta":{"created":"2026-01-01T00:01:19.000Z","lastModified":"2026-01-01T00:01:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a4926552-1bab-4478-9dc6-c5ba95e78719","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/a4926552-1bab-4478-9dc6-c5ba95e78719
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n18","externalId":"sp5mcwx3x3bt7-n18-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n18","externalId":"sp5mcwx3x3bt7-n18-ext","id":"a56770ae-ef85-4336-b778-6ed55d6eee25","meta":{"created":"2026-01-01T00:01:20.000Z","lastModified":"2026-01-01T00:01:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a56770ae-ef85-4336-b778-6ed55d6eee25","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/a56770ae-ef85-4336-b778-6ed55d6eee25
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n19","externalId":"sp5mcwx3x3bt7-n19-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n19","externalId":"sp5mcwx3x3bt7-n19-ext","id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/26c61ece-3b4f-4d48-a09d-2b2f841adaa8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/26c61ece-3b4f-4d48-a09d-2b2f841adaa8
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n20","externalId":"sp5mcwx3x3bt7-n20-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n20","externalId":"sp5mcwx3x3bt7-n20-ext","id":"ebdd3786-d1ca-431c-a224-b816b2773b6f","meta":{"created":"2026-01-01T00:01:22.000Z","lastModified":"2026-01-01T00:01:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/ebdd3786-d1ca-431c-a224-b816b2773b6f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/ebdd3786-d1ca-431c-a224-b816b2773b6f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n21","externalId":"sp5mcwx3x3bt7-n21-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n21","externalId":"sp5mcwx3x3bt7-n21-ext","id":"8ba13f3a-00a9-4831-b666-1da307a97174","meta":{"created":"2026-01-01T00:01:23.000Z","lastModified":"2026-01-01T00:01:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8ba13f3a-00a9-4831-b666-1da307a97174","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/8ba13f3a-00a9-4831-b666-1da307a97174
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n22","externalId":"sp5mcwx3x3bt7-n22-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n22","externalId":"sp5mcwx3x3bt7-n22-ext","id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2b2b1ca1-9697-428e-a901-93ae8bf5510f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/2b2b1ca1-9697-428e-a901-93ae8bf5510f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n23","externalId":"sp5mcwx3x3bt7-n23-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n23","externalId":"sp5mcwx3x3bt7-n23-ext","id":"06202fac-2086-439d-a974-ec96eb2b2aab","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/06202fac-2086-439d-a974-ec96eb2b2aab","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/06202fac-2086-439d-a974-ec96eb2b2aab
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n24","externalId":"sp5mcwx3x3bt7-n24-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n24","externalId":"sp5mcwx3x3bt7-n24-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:01:26.000Z","lastModified":"2026-01-01T00:01:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n25","externalId":"sp5mcwx3x3bt7-n25-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n25","externalId":"sp5mcwx3x3bt7-n25-ext","id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/436db688-8e69-4795-beb4-d86dbcc91718
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n26","externalId":"sp5mcwx3x3bt7-n26-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n26","externalId":"sp5mcwx3x3bt7-n26-ext","id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:01:28.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/2bdfdfb2-7455-49c6-952f-173cd34852df
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n27","externalId":"sp5mcwx3x3bt7-n27-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n27","externalId":"sp5mcwx3x3bt7-n27-ext","id":"b4ebe274-3782-4d88-bc50-82e75e28f781","meta":{"created":"2026-01-01T00:01:29.000Z","lastModified":"2026-01-01T00:01:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/b4ebe274-3782-4d88-bc50-82e75e28f781","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/b4ebe274-3782-4d88-bc50-82e75e28f781
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n28","externalId":"sp5mcwx3x3bt7-n28-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n28","externalId":"sp5mcwx3x3bt7-n28-ext","id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","meta":{"created":"2026-01-01T00:01:30.000Z","lastModified":"2026-01-01T00:01:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/869e2f70-9c8f-4614-be8f-5a2b55754c6e
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n29","externalId":"sp5mcwx3x3bt7-n29-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n29","externalId":"sp5mcwx3x3bt7-n29-ext","id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","meta":{"created":"2026-01-01T00:01:31.000Z","lastModified":"2026-01-01T00:01:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/120eec67-63ac-4c69-8ac1-84e970c0f0a0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n30","externalId":"sp5mcwx3x3bt7-n30-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n30","externalId":"sp5mcwx3x3bt7-n30-ext","id":"1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","meta":{"created":"2026-01-01T00:01:32.000Z","lastModified":"2026-01-01T00:01:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3x3bt7-n31","externalId":"sp5mcwx3x3bt7-n31-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx3x3bt7-n31","externalId":"sp5mcwx3x3bt7-n31-ext","id":"88e538c7-89d1-42b2-8a81-1453feb7c70d","meta":{"created":"2026-01-01T00:01:33.000Z","lastModified":"2026-01-01T00:01:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/88e538c7-89d1-42b2-8a81-1453feb7c70d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/88e538c7-89d1-42b2-8a81-1453feb7c70d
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
      - github-emu.paging.groups-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwx3x3bt7-n1","externalId":"sp5mcwx3x3bt7-n1-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:03.000Z","lastModified":"2026-01-01T00:01:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n2","externalId":"sp5mcwx3x3bt7-n2-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:04.000Z","lastModified":"2026-01-01T00:01:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n3","externalId":"sp5mcwx3x3bt7-n3-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n4","externalId":"sp5mcwx3x3bt7-n4-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:06.000Z","lastModified":"2026-01-01T00:01:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n5","externalId":"sp5mcwx3x3bt7-n5-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:07.000Z","lastModified":"2026-01-01T00:01:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n6","externalId":"sp5mcwx3x3bt7-n6-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:08.000Z","lastModified":"2026-01-01T00:01:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n7","externalId":"sp5mcwx3x3bt7-n7-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:09.000Z","lastModified":"2026-01-01T00:01:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n8","externalId":"sp5mcwx3x3bt7-n8-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n9","externalId":"sp5mcwx3x3bt7-n9-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:11.000Z","lastModified":"2026-01-01T00:01:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n10","externalId":"sp5mcwx3x3bt7-n10-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","meta":{"created":"2026-01-01T00:01:12.000Z","lastModified":"2026-01-01T00:01:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n11","externalId":"sp5mcwx3x3bt7-n11-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n12","externalId":"sp5mcwx3x3bt7-n12-ext","id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","meta":{"created":"2026-01-01T00:01:14.000Z","lastModified":"2026-01-01T00:01:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n13","externalId":"sp5mcwx3x3bt7-n13-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","meta":{"created":"2026-01-01T00:01:15.000Z","lastModified":"2026-01-01T00:01:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n14","externalId":"sp5mcwx3x3bt7-n14-ext","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n15","externalId":"sp5mcwx3x3bt7-n15-ext","id":"86108dce-7cec-461a-8734-12b74475507b","meta":{"created":"2026-01-01T00:01:17.000Z","lastModified":"2026-01-01T00:01:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/86108dce-7cec-461a-8734-12b74475507b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n16","externalId":"sp5mcwx3x3bt7-n16-ext","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","meta":{"created":"2026-01-01T00:01:18.000Z","lastModified":"2026-01-01T00:01:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n17","externalId":"sp5mcwx3x3bt7-n17-ext","id":"a4926552-1bab-4478-9dc6-c5ba95e78719","meta":{"created":"2026-01-01T00:01:19.000Z","lastModified":"2026-01-01T00:01:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a4926552-1bab-4478-9dc6-c5ba95e78719","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n18","externalId":"sp5mcwx3x3bt7-n18-ext","id":"a56770ae-ef85-4336-b778-6ed55d6eee25","meta":{"created":"2026-01-01T00:01:20.000Z","lastModified":"2026-01-01T00:01:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a56770ae-ef85-4336-b778-6ed55d6eee25","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n19","externalId":"sp5mcwx3x3bt7-n19-ext","id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/26c61ece-3b4f-4d48-a09d-2b2f841adaa8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n20","externalId":"sp5mcwx3x3bt7-n20-ext","id":"ebdd3786-d1ca-431c-a224-b816b2773b6f","meta":{"created":"2026-01-01T00:01:22.000Z","lastModified":"2026-01-01T00:01:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/ebdd3786-d1ca-431c-a224-b816b2773b6f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n21","externalId":"sp5mcwx3x3bt7-n21-ext","id":"8ba13f3a-00a9-4831-b666-1da307a97174","meta":{"created":"2026-01-01T00:01:23.000Z","lastModified":"2026-01-01T00:01:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8ba13f3a-00a9-4831-b666-1da307a97174","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n22","externalId":"sp5mcwx3x3bt7-n22-ext","id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2b2b1ca1-9697-428e-a901-93ae8bf5510f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n23","externalId":"sp5mcwx3x3bt7-n23-ext","id":"06202fac-2086-439d-a974-ec96eb2b2aab","meta":{"created":"2026-01-01T00:01:25.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/06202fac-2086-439d-a974-ec96eb2b2aab","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n24","externalId":"sp5mcwx3x3bt7-n24-ext","id":"7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","meta":{"created":"2026-01-01T00:01:26.000Z","lastModified":"2026-01-01T00:01:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/7d6a168a-3a28-4742-ab39-2c7cfa58f5ed","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n25","externalId":"sp5mcwx3x3bt7-n25-ext","id":"436db688-8e69-4795-beb4-d86dbcc91718","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/436db688-8e69-4795-beb4-d86dbcc91718","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n26","externalId":"sp5mcwx3x3bt7-n26-ext","id":"2bdfdfb2-7455-49c6-952f-173cd34852df","meta":{"created":"2026-01-01T00:01:28.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2bdfdfb2-7455-49c6-952f-173cd34852df","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n27","externalId":"sp5mcwx3x3bt7-n27-ext","id":"b4ebe274-3782-4d88-bc50-82e75e28f781","meta":{"created":"2026-01-01T00:01:29.000Z","lastModified":"2026-01-01T00:01:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/b4ebe274-3782-4d88-bc50-82e75e28f781","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n28","externalId":"sp5mcwx3x3bt7-n28-ext","id":"869e2f70-9c8f-4614-be8f-5a2b55754c6e","meta":{"created":"2026-01-01T00:01:30.000Z","lastModified":"2026-01-01T00:01:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/869e2f70-9c8f-4614-be8f-5a2b55754c6e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n29","externalId":"sp5mcwx3x3bt7-n29-ext","id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","meta":{"created":"2026-01-01T00:01:31.000Z","lastModified":"2026-01-01T00:01:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n30","externalId":"sp5mcwx3x3bt7-n30-ext","id":"1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","meta":{"created":"2026-01-01T00:01:32.000Z","lastModified":"2026-01-01T00:01:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":30,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":31}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ada@example.com"}],"externalId":"sp5mcwxsjfgms-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ada@example.com"}],"externalId":"sp5mcwxsjfgms-ada-ext","id":"dcde019e-9c84-4942-99a0-552c658da3a0","meta":{"created":"2026-01-01T00:07:13.000Z","lastModified":"2026-01-01T00:07:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/dcde019e-9c84-4942-99a0-552c658da3a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/dcde019e-9c84-4942-99a0-552c658da3a0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ben@example.com"}],"externalId":"sp5mcwxsjfgms-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ben@example.com"}],"externalId":"sp5mcwxsjfgms-ben-ext","id":"a7c65cc7-29a1-4493-864e-2d248af733f6","meta":{"created":"2026-01-01T00:07:14.000Z","lastModified":"2026-01-01T00:07:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a7c65cc7-29a1-4493-864e-2d248af733f6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/a7c65cc7-29a1-4493-864e-2d248af733f6
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-cy@example.com"}],"externalId":"sp5mcwxsjfgms-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Cy sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-cy@example.com"}],"externalId":"sp5mcwxsjfgms-cy-ext","id":"e17be495-997f-46b6-a9e5-b00fb01e2050","meta":{"created":"2026-01-01T00:07:15.000Z","lastModified":"2026-01-01T00:07:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e17be495-997f-46b6-a9e5-b00fb01e2050","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-cy@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/e17be495-997f-46b6-a9e5-b00fb01e2050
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
      - github-emu.paging.users
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=2
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ada@example.com"}],"externalId":"sp5mcwxsjfgms-ada-ext","id":"dcde019e-9c84-4942-99a0-552c658da3a0","meta":{"created":"2026-01-01T00:07:13.000Z","lastModified":"2026-01-01T00:07:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/dcde019e-9c84-4942-99a0-552c658da3a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ada@example.com"},{"active":true,"displayName":"Ben sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ben@example.com"}],"externalId":"sp5mcwxsjfgms-ben-ext","id":"a7c65cc7-29a1-4493-864e-2d248af733f6","meta":{"created":"2026-01-01T00:07:14.000Z","lastModified":"2026-01-01T00:07:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a7c65cc7-29a1-4493-864e-2d248af733f6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ben@example.com"}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":3}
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
      - github-emu.paging.users
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?startIndex=2&count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ben sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ben@example.com"}],"externalId":"sp5mcwxsjfgms-ben-ext","id":"a7c65cc7-29a1-4493-864e-2d248af733f6","meta":{"created":"2026-01-01T00:07:14.000Z","lastModified":"2026-01-01T00:07:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a7c65cc7-29a1-4493-864e-2d248af733f6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ben@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":3}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N1 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n1@example.com"}],"externalId":"sp5mcwx25wdj6-n1-ext","name":{"familyName":"Quill","givenName":"N1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n1@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N1 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n1@example.com"}],"externalId":"sp5mcwx25wdj6-n1-ext","id":"9d46d658-562d-4741-9399-2c2e7bf9b4c9","meta":{"created":"2026-01-01T00:00:01.000Z","lastModified":"2026-01-01T00:00:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n1@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N2 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n2@example.com"}],"externalId":"sp5mcwx25wdj6-n2-ext","name":{"familyName":"Quill","givenName":"N2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n2@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N2 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n2@example.com"}],"externalId":"sp5mcwx25wdj6-n2-ext","id":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","meta":{"created":"2026-01-01T00:00:02.000Z","lastModified":"2026-01-01T00:00:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n2@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N3 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n3@example.com"}],"externalId":"sp5mcwx25wdj6-n3-ext","name":{"familyName":"Quill","givenName":"N3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n3@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N3 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n3@example.com"}],"externalId":"sp5mcwx25wdj6-n3-ext","id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","meta":{"created":"2026-01-01T00:00:03.000Z","lastModified":"2026-01-01T00:00:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n3@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N4 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n4@example.com"}],"externalId":"sp5mcwx25wdj6-n4-ext","name":{"familyName":"Quill","givenName":"N4"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n4@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N4 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n4@example.com"}],"externalId":"sp5mcwx25wdj6-n4-ext","id":"bb0a5151-6249-4d4f-b80f-cbc18820811d","meta":{"created":"2026-01-01T00:00:04.000Z","lastModified":"2026-01-01T00:00:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N4"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n4@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N5 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n5@example.com"}],"externalId":"sp5mcwx25wdj6-n5-ext","name":{"familyName":"Quill","givenName":"N5"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n5@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N5 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n5@example.com"}],"externalId":"sp5mcwx25wdj6-n5-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N5"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n5@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/fad87a5e-92f6-4694-afd2-6ea839782e15
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N6 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n6@example.com"}],"externalId":"sp5mcwx25wdj6-n6-ext","name":{"familyName":"Quill","givenName":"N6"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n6@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N6 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n6@example.com"}],"externalId":"sp5mcwx25wdj6-n6-ext","id":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","meta":{"created":"2026-01-01T00:00:06.000Z","lastModified":"2026-01-01T00:00:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N6"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n6@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N7 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n7@example.com"}],"externalId":"sp5mcwx25wdj6-n7-ext","name":{"familyName":"Quill","givenName":"N7"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n7@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N7 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n7@example.com"}],"externalId":"sp5mcwx25wdj6-n7-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:07.000Z","lastModified":"2026-01-01T00:00:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N7"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n7@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N8 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n8@example.com"}],"externalId":"sp5mcwx25wdj6-n8-ext","name":{"familyName":"Quill","givenName":"N8"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n8@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N8 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n8@example.com"}],"externalId":"sp5mcwx25wdj6-n8-ext","id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:08.000Z","lastModified":"2026-01-01T00:00:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N8"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n8@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N9 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n9@example.com"}],"externalId":"sp5mcwx25wdj6-n9-ext","name":{"familyName":"Quill","givenName":"N9"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n9@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N9 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n9@example.com"}],"externalId":"sp5mcwx25wdj6-n9-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:09.000Z","lastModified":"2026-01-01T00:00:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N9"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n9@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N10 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n10@example.com"}],"externalId":"sp5mcwx25wdj6-n10-ext","name":{"familyName":"Quill","givenName":"N10"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n10@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N10 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n10@example.com"}],"externalId":"sp5mcwx25wdj6-n10-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:10.000Z","lastModified":"2026-01-01T00:00:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N10"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n10@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N11 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n11@example.com"}],"externalId":"sp5mcwx25wdj6-n11-ext","name":{"familyName":"Quill","givenName":"N11"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n11@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N11 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n11@example.com"}],"externalId":"sp5mcwx25wdj6-n11-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:11.000Z","lastModified":"2026-01-01T00:00:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N11"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n11@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N12 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n12@example.com"}],"externalId":"sp5mcwx25wdj6-n12-ext","name":{"familyName":"Quill","givenName":"N12"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n12@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N12 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n12@example.com"}],"externalId":"sp5mcwx25wdj6-n12-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:12.000Z","lastModified":"2026-01-01T00:00:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N12"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n12@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N13 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n13@example.com"}],"externalId":"sp5mcwx25wdj6-n13-ext","name":{"familyName":"Quill","givenName":"N13"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n13@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N13 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n13@example.com"}],"externalId":"sp5mcwx25wdj6-n13-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","meta":{"created":"2026-01-01T00:00:13.000Z","lastModified":"2026-01-01T00:00:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N13"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n13@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/fc415046-512b-4e91-8c04-e353ea6c6722
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N14 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n14@example.com"}],"externalId":"sp5mcwx25wdj6-n14-ext","name":{"familyName":"Quill","givenName":"N14"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n14@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N14 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n14@example.com"}],"externalId":"sp5mcwx25wdj6-n14-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:14.000Z","lastModified":"2026-01-01T00:00:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N14"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n14@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N15 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n15@example.com"}],"externalId":"sp5mcwx25wdj6-n15-ext","name":{"familyName":"Quill","givenName":"N15"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n15@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N15 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n15@example.com"}],"externalId":"sp5mcwx25wdj6-n15-ext","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N15"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n15@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N16 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n16@example.com"}],"externalId":"sp5mcwx25wdj6-n16-ext","name":{"familyName":"Quill","givenName":"N16"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n16@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N16 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n16@example.com"}],"externalId":"sp5mcwx25wdj6-n16-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","meta":{"created":"2026-01-01T00:00:16.000Z","lastModified":"2026-01-01T00:00:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N16"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n16@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d894365d-a688-4991-933d-70a5fc40fd61
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N17 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n17@example.com"}],"externalId":"sp5mcwx25wdj6-n17-ext","name":{"familyName":"Quill","givenName":"N17"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n17@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N17 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n17@example.com"}],"externalId":"sp5mcwx25wdj6-n17-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","meta":{"created":"2026-01-01T00:00:17.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N17"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n17@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N18 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n18@example.com"}],"externalId":"sp5mcwx25wdj6-n18-ext","name":{"familyName":"Quill","givenName":"N18"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n18@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N18 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n18@example.com"}],"externalId":"sp5mcwx25wdj6-n18-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:18.000Z","lastModified":"2026-01-01T00:00:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N18"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n18@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N19 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n19@example.com"}],"externalId":"sp5mcwx25wdj6-n19-ext","name":{"familyName":"Quill","givenName":"N19"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n19@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N19 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n19@example.com"}],"externalId":"sp5mcwx25wdj6-n19-ext","id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","meta":{"created":"2026-01-01T00:00:19.000Z","lastModified":"2026-01-01T00:00:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N19"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n19@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N20 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n20@example.com"}],"externalId":"sp5mcwx25wdj6-n20-ext","name":{"familyName":"Quill","givenName":"N20"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n20@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N20 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n20@example.com"}],"externalId":"sp5mcwx25wdj6-n20-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:20.000Z","lastModified":"2026-01-01T00:00:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N20"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n20@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N21 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n21@example.com"}],"externalId":"sp5mcwx25wdj6-n21-ext","name":{"familyName":"Quill","givenName":"N21"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n21@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N21 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n21@example.com"}],"externalId":"sp5mcwx25wdj6-n21-ext","id":"eef0868f-4818-4667-a7d0-e654ab98a5f7","meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N21"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n21@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N22 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n22@example.com"}],"externalId":"sp5mcwx25wdj6-n22-ext","name":{"familyName":"Quill","givenName":"N22"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n22@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N22 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n22@example.com"}],"externalId":"sp5mcwx25wdj6-n22-ext","id":"fb62496d-50e9-4160-9cd5-628679aa3497","meta":{"created":"2026-01-01T00:00:22.000Z","lastModified":"2026-01-01T00:00:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fb62496d-50e9-4160-9cd5-628679aa3497","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N22"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n22@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/fb62496d-50e9-4160-9cd5-628679aa3497
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N23 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n23@example.com"}],"externalId":"sp5mcwx25wdj6-n23-ext","name":{"familyName":"Quill","givenName":"N23"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n23@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N23 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n23@example.com"}],"externalId":"sp5mcwx25wdj6-n23-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:23.000Z","lastModified":"2026-01-01T00:00:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N23"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n23@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N24 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n24@example.com"}],"externalId":"sp5mcwx25wdj6-n24-ext","name":{"familyName":"Quill","givenName":"N24"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n24@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N24 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n24@example.com"}],"externalId":"sp5mcwx25wdj6-n24-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","meta":{"created":"2026-01-01T00:00:24.000Z","lastModified":"2026-01-01T00:00:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N24"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n24@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N25 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n25@example.com"}],"externalId":"sp5mcwx25wdj6-n25-ext","name":{"familyName":"Quill","givenName":"N25"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n25@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N25 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n25@example.com"}],"externalId":"sp5mcwx25wdj6-n25-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N25"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n25@example.com"}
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
    body: '{"active":true,"displayName":"N26 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n26@example.com"}],"externalId":"sp5mcwx25wdj6-n26-ext","name":{"familyName":"Quill","givenName":"N26"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n26@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N26 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n26@example.com"}],"externalId":"sp5mcwx25wdj6-n26-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:26.000Z","lastModified":"2026-01-01T00:00:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N26"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n26@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N27 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n27@example.com"}],"externalId":"sp5mcwx25wdj6-n27-ext","name":{"familyName":"Quill","givenName":"N27"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n27@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N27 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n27@example.com"}],"externalId":"sp5mcwx25wdj6-n27-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:00:27.000Z","lastModified":"2026-01-01T00:00:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N27"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n27@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/556746e3-7476-439f-8d3a-593a3731558f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N28 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n28@example.com"}],"externalId":"sp5mcwx25wdj6-n28-ext","name":{"familyName":"Quill","givenName":"N28"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n28@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N28 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n28@example.com"}],"externalId":"sp5mcwx25wdj6-n28-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:00:28.000Z","lastModified":"2026-01-01T00:00:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N28"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n28@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N29 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n29@example.com"}],"externalId":"sp5mcwx25wdj6-n29-ext","name":{"familyName":"Quill","givenName":"N29"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n29@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N29 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n29@example.com"}],"externalId":"sp5mcwx25wdj6-n29-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:00:29.000Z","lastModified":"2026-01-01T00:00:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N29"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n29@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/359b478e-5da3-4f97-b973-f965bf3a4683
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N30 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n30@example.com"}],"externalId":"sp5mcwx25wdj6-n30-ext","name":{"familyName":"Quill","givenName":"N30"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n30@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N30 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n30@example.com"}],"externalId":"sp5mcwx25wdj6-n30-ext","id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:00:30.000Z","lastModified":"2026-01-01T00:00:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N30"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n30@example.com"}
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
    body: '{"active":true,"displayName":"N31 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n31@example.com"}],"externalId":"sp5mcwx25wdj6-n31-ext","name":{"familyName":"Quill","givenName":"N31"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n31@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"N31 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n31@example.com"}],"externalId":"sp5mcwx25wdj6-n31-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N31"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n31@example.com"}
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
      - github-emu.paging.users-default
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"N1 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n1@example.com"}],"externalId":"sp5mcwx25wdj6-n1-ext","id":"9d46d658-562d-4741-9399-2c2e7bf9b4c9","meta":{"created":"2026-01-01T00:00:01.000Z","lastModified":"2026-01-01T00:00:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n1@example.com"},{"active":true,"displayName":"N2 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n2@example.com"}],"externalId":"sp5mcwx25wdj6-n2-ext","id":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","meta":{"created":"2026-01-01T00:00:02.000Z","lastModified":"2026-01-01T00:00:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n2@example.com"},{"active":true,"displayName":"N3 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n3@example.com"}],"externalId":"sp5mcwx25wdj6-n3-ext","id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","meta":{"created":"2026-01-01T00:00:03.000Z","lastModified":"2026-01-01T00:00:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n3@example.com"},{"active":true,"displayName":"N4 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n4@example.com"}],"externalId":"sp5mcwx25wdj6-n4-ext","id":"bb0a5151-6249-4d4f-b80f-cbc18820811d","meta":{"created":"2026-01-01T00:00:04.000Z","lastModified":"2026-01-01T00:00:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N4"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n4@example.com"},{"active":true,"displayName":"N5 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n5@example.com"}],"externalId":"sp5mcwx25wdj6-n5-ext","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N5"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n5@example.com"},{"active":true,"displayName":"N6 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n6@example.com"}],"externalId":"sp5mcwx25wdj6-n6-ext","id":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","meta":{"created":"2026-01-01T00:00:06.000Z","lastModified":"2026-01-01T00:00:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N6"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n6@example.com"},{"active":true,"displayName":"N7 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n7@example.com"}],"externalId":"sp5mcwx25wdj6-n7-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:07.000Z","lastModified":"2026-01-01T00:00:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N7"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n7@example.com"},{"active":true,"displayName":"N8 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n8@example.com"}],"externalId":"sp5mcwx25wdj6-n8-ext","id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:08.000Z","lastModified":"2026-01-01T00:00:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N8"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n8@example.com"},{"active":true,"displayName":"N9 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n9@example.com"}],"externalId":"sp5mcwx25wdj6-n9-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:09.000Z","lastModified":"2026-01-01T00:00:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N9"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n9@example.com"},{"active":true,"displayName":"N10 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n10@example.com"}],"externalId":"sp5mcwx25wdj6-n10-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:10.000Z","lastModified":"2026-01-01T00:00:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N10"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n10@example.com"},{"active":true,"displayName":"N11 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n11@example.com"}],"externalId":"sp5mcwx25wdj6-n11-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:11.000Z","lastModified":"2026-01-01T00:00:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N11"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n11@example.com"},{"active":true,"displayName":"N12 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n12@example.com"}],"externalId":"sp5mcwx25wdj6-n12-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:12.000Z","lastModified":"2026-01-01T00:00:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N12"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n12@example.com"},{"active":true,"displayName":"N13 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n13@example.com"}],"externalId":"sp5mcwx25wdj6-n13-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","meta":{"created":"2026-01-01T00:00:13.000Z","lastModified":"2026-01-01T00:00:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N13"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n13@example.com"},{"active":true,"displayName":"N14 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n14@example.com"}],"externalId":"sp5mcwx25wdj6-n14-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:14.000Z","lastModified":"2026-01-01T00:00:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N14"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n14@example.com"},{"active":true,"displayName":"N15 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n15@example.com"}],"externalId":"sp5mcwx25wdj6-n15-ext","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N15"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n15@example.com"},{"active":true,"displayName":"N16 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n16@example.com"}],"externalId":"sp5mcwx25wdj6-n16-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","meta":{"created":"2026-01-01T00:00:16.000Z","lastModified":"2026-01-01T00:00:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N16"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n16@example.com"},{"active":true,"displayName":"N17 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n17@example.com"}],"externalId":"sp5mcwx25wdj6-n17-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","meta":{"created":"2026-01-01T00:00:17.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N17"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n17@example.com"},{"active":true,"displayName":"N18 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n18@example.com"}],"externalId":"sp5mcwx25wdj6-n18-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:18.000Z","lastModified":"2026-01-01T00:00:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N18"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n18@example.com"},{"active":true,"displayName":"N19 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n19@example.com"}],"externalId":"sp5mcwx25wdj6-n19-ext","id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","meta":{"created":"2026-01-01T00:00:19.000Z","lastModified":"2026-01-01T00:00:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N19"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n19@example.com"},{"active":true,"displayName":"N20 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n20@example.com"}],"externalId":"sp5mcwx25wdj6-n20-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:20.000Z","lastModified":"2026-01-01T00:00:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N20"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n20@example.com"},{"active":true,"displayName":"N21 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n21@example.com"}],"externalId":"sp5mcwx25wdj6-n21-ext","id":"eef0868f-4818-4667-a7d0-e654ab98a5f7","meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N21"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n21@example.com"},{"active":true,"displayName":"N22 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n22@example.com"}],"externalId":"sp5mcwx25wdj6-n22-ext","id":"fb62496d-50e9-4160-9cd5-628679aa3497","meta":{"created":"2026-01-01T00:00:22.000Z","lastModified":"2026-01-01T00:00:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fb62496d-50e9-4160-9cd5-628679aa3497","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N22"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n22@example.com"},{"active":true,"displayName":"N23 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n23@example.com"}],"externalId":"sp5mcwx25wdj6-n23-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:23.000Z","lastModified":"2026-01-01T00:00:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N23"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n23@example.com"},{"active":true,"displayName":"N24 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n24@example.com"}],"externalId":"sp5mcwx25wdj6-n24-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","meta":{"created":"2026-01-01T00:00:24.000Z","lastModified":"2026-01-01T00:00:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N24"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n24@example.com"},{"active":true,"displayName":"N25 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n25@example.com"}],"externalId":"sp5mcwx25wdj6-n25-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N25"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n25@example.com"},{"active":true,"displayName":"N26 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n26@example.com"}],"externalId":"sp5mcwx25wdj6-n26-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:26.000Z","lastModified":"2026-01-01T00:00:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N26"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n26@example.com"},{"active":true,"displayName":"N27 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n27@example.com"}],"externalId":"sp5mcwx25wdj6-n27-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:00:27.000Z","lastModified":"2026-01-01T00:00:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N27"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n27@example.com"},{"active":true,"displayName":"N28 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n28@example.com"}],"externalId":"sp5mcwx25wdj6-n28-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:00:28.000Z","lastModified":"2026-01-01T00:00:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N28"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n28@example.com"},{"active":true,"displayName":"N29 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n29@example.com"}],"externalId":"sp5mcwx25wdj6-n29-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:00:29.000Z","lastModified":"2026-01-01T00:00:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N29"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n29@example.com"},{"active":true,"displayName":"N30 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n30@example.com"}],"externalId":"sp5mcwx25wdj6-n30-ext","id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:00:30.000Z","lastModified":"2026-01-01T00:00:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N30"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n30@example.com"}],"itemsPerPage":30,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":31}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxdwnnn3","emails":[{"primary":true,"type":"work","value":"sp5mcwxdwnnn3-ada@example.com"}],"externalId":"sp5mcwxdwnnn3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdwnnn3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.get
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdwnnn3","emails":[{"primary":true,"type":"work","value":"sp5mcwxdwnnn3-ada@example.com"}],"externalId":"sp5mcwxdwnnn3-ada-ext","id":"54277fe1-bbef-4c9c-afa2-f84f8373355f","meta":{"created":"2026-01-01T00:03:54.000Z","lastModified":"2026-01-01T00:03:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdwnnn3-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxdwnnn3","emails":[{"primary":true,"type":"work","value":"sp5mcwxdwnnn3-ben@example.com"}],"externalId":"sp5mcwxdwnnn3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdwnnn3-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.get
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxdwnnn3","emails":[{"primary":true,"type":"work","value":"sp5mcwxdwnnn3-ben@example.com"}],"externalId":"sp5mcwxdwnnn3-ben-ext","id":"43cac966-e3aa-48ff-958f-7d2d48fa3a5c","meta":{"created":"2026-01-01T00:03:55.000Z","lastModified":"2026-01-01T00:03:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/43cac966-e3aa-48ff-958f-7d2d48fa3a5c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdwnnn3-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/43cac966-e3aa-48ff-958f-7d2d48fa3a5c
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
      - github-emu.users.get
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdwnnn3","emails":[{"primary":true,"type":"work","value":"sp5mcwxdwnnn3-ada@example.com"}],"externalId":"sp5mcwxdwnnn3-ada-ext","id":"54277fe1-bbef-4c9c-afa2-f84f8373355f","meta":{"created":"2026-01-01T00:03:54.000Z","lastModified":"2026-01-01T00:03:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdwnnn3-ada@example.com"}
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
      - github-emu.users.unknown-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-624bf5d36602
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-624bf5d36602\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxzoq5kx","emails":[{"primary":true,"type":"work","value":"sp5mcwxzoq5kx-ada@example.com"}],"externalId":"sp5mcwxzoq5kx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzoq5kx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.unknown-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-624bf5d36602
    method: PUT
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-624bf5d36602\"","status":"404"}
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
      - github-emu.users.unknown-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-624bf5d36602
    method: PATCH
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-624bf5d36602\"","status":"404"}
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
      - github-emu.users.unknown-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-624bf5d36602
    method: DELETE
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-624bf5d36602\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s

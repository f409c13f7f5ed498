---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxv9saqr","emails":[{"primary":true,"type":"work","value":"sp5mcwxv9saqr-ada-mail@example.com"}],"externalId":"sp5mcwxv9saqr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv9saqr-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxv9saqr","emails":[{"primary":true,"type":"work","value":"sp5mcwxv9saqr-ada-mail@example.com"}],"externalId":"sp5mcwxv9saqr-ada-ext","id":"6dd6a562-ae9e-4505-b8ff-83c74b264321","meta":{"created":"2026-01-01T00:02:36.000Z","lastModified":"2026-01-01T00:02:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv9saqr-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxv9saqr2","emails":[{"primary":true,"type":"work","value":"sp5mcwxv9saqr-ben-mail@example.com"}],"externalId":"sp5mcwxv9saqr-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv9saqr-ben@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxv9saqr2","emails":[{"primary":true,"type":"work","value":"sp5mcwxv9saqr-ben-mail@example.com"}],"externalId":"sp5mcwxv9saqr-ben-ext","id":"a9faec0b-2d7d-45e6-83d3-2d186183f44b","meta":{"created":"2026-01-01T00:02:37.000Z","lastModified":"2026-01-01T00:02:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv9saqr-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b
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
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxv9saqr","emails":[{"primary":true,"type":"work","value":"sp5mcwxv9saqr-ada-mail@example.com"}],"externalId":"sp5mcwxv9saqr-ada-ext","id":"6dd6a562-ae9e-4505-b8ff-83c74b264321","meta":{"created":"2026-01-01T00:02:36.000Z","lastModified":"2026-01-01T00:02:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv9saqr-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx4f05tl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4f05tl-ada-mail@example.com"}],"externalId":"sp5mcwx4f05tl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4f05tl-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx4f05tl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4f05tl-ada-mail@example.com"}],"externalId":"sp5mcwx4f05tl-ada-ext","id":"196e4e66-454e-4499-9d0a-b60c207e5579","meta":{"created":"2026-01-01T00:02:32.000Z","lastModified":"2026-01-01T00:02:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/196e4e66-454e-4499-9d0a-b60c207e5579","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4f05tl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/196e4e66-454e-4499-9d0a-b60c207e5579
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwx4f05tl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4f05tl-ben-mail@example.com"}],"externalId":"sp5mcwx4f05tl-ada-ext2","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4f05tl-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwx4f05tl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4f05tl-ben-mail@example.com"}],"externalId":"sp5mcwx4f05tl-ada-ext2","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","meta":{"created":"2026-01-01T00:02:33.000Z","lastModified":"2026-01-01T00:02:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4f05tl-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/db7c7491-3786-4c4d-bc39-c396ca8c32e9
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
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwx4f05tl","emails":[{"primary":true,"type":"work","value":"sp5mcwx4f05tl-ada-mail@example.com"}],"externalId":"sp5mcwx4f05tl-ada-ext","id":"196e4e66-454e-4499-9d0a-b60c207e5579","meta":{"created":"2026-01-01T00:02:32.000Z","lastModified":"2026-01-01T00:02:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/196e4e66-454e-4499-9d0a-b60c207e5579","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4f05tl-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx6ljq0a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ljq0a-ada-mail@example.com"}],"externalId":"sp5mcwx6ljq0a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ljq0a-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx6ljq0a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ljq0a-ada-mail@example.com"}],"externalId":"sp5mcwx6ljq0a-ada-ext","id":"88e538c7-89d1-42b2-8a81-1453feb7c70d","meta":{"created":"2026-01-01T00:02:24.000Z","lastModified":"2026-01-01T00:02:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ljq0a-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwx6ljq0a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ljq0a-ben-mail@example.com"}],"externalId":"sp5mcwx6ljq0a-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ljq0a-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwx6ljq0a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ljq0a-ben-mail@example.com"}],"externalId":"sp5mcwx6ljq0a-ben-ext","id":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f","meta":{"created":"2026-01-01T00:02:25.000Z","lastModified":"2026-01-01T00:02:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ljq0a-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=id%20eq%20%2288e538c7-89d1-42b2-8a81-1453feb7c70d%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwx6ljq0a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ljq0a-ada-mail@example.com"}],"externalId":"sp5mcwx6ljq0a-ada-ext","id":"88e538c7-89d1-42b2-8a81-1453feb7c70d","meta":{"created":"2026-01-01T00:02:24.000Z","lastModified":"2026-01-01T00:02:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/88e538c7-89d1-42b2-8a81-1453feb7c70d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ljq0a-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxgtxekk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtxekk-ada-mail@example.com"}],"externalId":"sp5mcwxgtxekk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtxekk-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxgtxekk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtxekk-ada-mail@example.com"}],"externalId":"sp5mcwxgtxekk-ada-ext","id":"7753596b-23c2-4027-b048-bb8d6cbc5778","meta":{"created":"2026-01-01T00:05:52.000Z","lastModified":"2026-01-01T00:05:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7753596b-23c2-4027-b048-bb8d6cbc5778","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtxekk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/7753596b-23c2-4027-b048-bb8d6cbc5778
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxgtxekk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtxekk-ben-mail@example.com"}],"externalId":"sp5mcwxgtxekk-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtxekk-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxgtxekk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtxekk-ben-mail@example.com"}],"externalId":"sp5mcwxgtxekk-ben-ext","id":"415f3be2-565a-412d-9299-cd05b3402a33","meta":{"created":"2026-01-01T00:05:53.000Z","lastModified":"2026-01-01T00:05:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/415f3be2-565a-412d-9299-cd05b3402a33","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtxekk-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/415f3be2-565a-412d-9299-cd05b3402a33
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy sp5mcwxgtxekk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtxekk-cy-mail@example.com"}],"externalId":"sp5mcwxgtxekk-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtxekk-cy@example.com"}'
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
      {"active":true,"displayName":"Cy sp5mcwxgtxekk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgtxekk-cy-mail@example.com"}],"externalId":"sp5mcwxgtxekk-cy-ext","id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","meta":{"created":"2026-01-01T00:05:54.000Z","lastModified":"2026-01-01T00:05:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/bcfc71b8-eece-435a-ae48-22cfa68d9ca4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgtxekk-cy@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/bcfc71b8-eece-435a-ae48-22cfa68d9ca4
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
    body: '{"active":true,"displayName":"Ada sp5mcwxepj7vw","emails":[{"primary":true,"type":"work","value":"sp5mcwxepj7vw-ada-mail@example.com"}],"externalId":"sp5mcwxepj7vw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxepj7vw-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxepj7vw","emails":[{"primary":true,"type":"work","value":"sp5mcwxepj7vw-ada-mail@example.com"}],"externalId":"sp5mcwxepj7vw-ada-ext","id":"f87d1663-ffeb-4e49-af53-c12203d74da9","meta":{"created":"2026-01-01T00:02:28.000Z","lastModified":"2026-01-01T00:02:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxepj7vw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/f87d1663-ffeb-4e49-af53-c12203d74da9
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxepj7vw","emails":[{"primary":true,"type":"work","value":"sp5mcwxepj7vw-ben-mail@example.com"}],"externalId":"sp5mcwxepj7vw-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"xsp5mcwxepj7vw-ada@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxepj7vw","emails":[{"primary":true,"type":"work","value":"sp5mcwxepj7vw-ben-mail@example.com"}],"externalId":"sp5mcwxepj7vw-ben-ext","id":"eb778361-c90e-4d7c-837c-b0826aca937f","meta":{"created":"2026-01-01T00:02:29.000Z","lastModified":"2026-01-01T00:02:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb778361-c90e-4d7c-837c-b0826aca937f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"xsp5mcwxepj7vw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/eb778361-c90e-4d7c-837c-b0826aca937f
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
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxepj7vw","emails":[{"primary":true,"type":"work","value":"sp5mcwxepj7vw-ada-mail@example.com"}],"externalId":"sp5mcwxepj7vw-ada-ext","id":"f87d1663-ffeb-4e49-af53-c12203d74da9","meta":{"created":"2026-01-01T00:02:28.000Z","lastModified":"2026-01-01T00:02:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxepj7vw-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxden1jp","emails":[{"primary":true,"type":"work","value":"sp5mcwxden1jp-ada-mail@example.com"}],"externalId":"sp5mcwxden1jp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxden1jp-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxden1jp","emails":[{"primary":true,"type":"work","value":"sp5mcwxden1jp-ada-mail@example.com"}],"externalId":"sp5mcwxden1jp-ada-ext","id":"f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","meta":{"created":"2026-01-01T00:04:46.000Z","lastModified":"2026-01-01T00:04:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxden1jp-ada@example.com"}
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
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxden1jp","emails":[{"primary":true,"type":"work","value":"sp5mcwxden1jp-ada-mail@example.com"}],"externalId":"sp5mcwxden1jp-ada-ext","id":"f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","meta":{"created":"2026-01-01T00:04:46.000Z","lastModified":"2026-01-01T00:04:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f21df64d-3b9c-49c7-ab3f-a158c0d8fa7e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxden1jp-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
    body: '{"active":true,"displayName":"Ada sp5mcwxept3e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxept3e6-ada-mail@example.com"}],"externalId":"sp5mcwxept3e6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxept3e6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.list.whole-has-suspended
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxept3e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxept3e6-ada-mail@example.com"}],"externalId":"sp5mcwxept3e6-ada-ext","id":"76a50544-111d-49e2-ae12-e6f8c1f32a4f","meta":{"created":"2026-01-01T00:06:40.000Z","lastModified":"2026-01-01T00:06:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/76a50544-111d-49e2-ae12-e6f8c1f32a4f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxept3e6-ada@example.com"}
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
      - github-emu.list.whole-has-suspended
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/76a50544-111d-49e2-ae12-e6f8c1f32a4f
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxept3e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxept3e6-ada-mail@example.com"}],"externalId":"sp5mcwxept3e6-ada-ext","id":"76a50544-111d-49e2-ae12-e6f8c1f32a4f","meta":{"created":"2026-01-01T00:06:40.000Z","lastModified":"2026-01-01T00:06:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/76a50544-111d-49e2-ae12-e6f8c1f32a4f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxept3e6-ada@example.com"}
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
      - github-emu.list.whole-has-suspended
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/76a50544-111d-49e2-ae12-e6f8c1f32a4f
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxept3e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxept3e6-ada-mail@example.com"}],"externalId":"sp5mcwxept3e6-ada-ext","id":"76a50544-111d-49e2-ae12-e6f8c1f32a4f","meta":{"created":"2026-01-01T00:06:40.000Z","lastModified":"2026-01-01T00:06:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/76a50544-111d-49e2-ae12-e6f8c1f32a4f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxept3e6-ada@example.com"}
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
      - github-emu.list.whole-has-suspended
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":false,"displayName":"Ada sp5mcwxept3e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxept3e6-ada-mail@example.com"}],"externalId":"sp5mcwxept3e6-ada-ext","id":"76a50544-111d-49e2-ae12-e6f8c1f32a4f","meta":{"created":"2026-01-01T00:06:40.000Z","lastModified":"2026-01-01T00:06:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/76a50544-111d-49e2-ae12-e6f8c1f32a4f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxept3e6-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      - github-emu.list.whole-has-suspended
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?startIndex=1&count=100
    method: GET
  response:
    body: |
      {"Resources":[{"active":false,"displayName":"Ada sp5mcwxept3e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxept3e6-ada-mail@example.com"}],"externalId":"sp5mcwxept3e6-ada-ext","id":"76a50544-111d-49e2-ae12-e6f8c1f32a4f","meta":{"created":"2026-01-01T00:06:40.000Z","lastModified":"2026-01-01T00:06:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/76a50544-111d-49e2-ae12-e6f8c1f32a4f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxept3e6-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxrrz3wz","emails":[{"primary":true,"type":"work","value":"sp5mcwxrrz3wz-ada-mail@example.com"}],"externalId":"sp5mcwxrrz3wz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrrz3wz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.list.whole-lacks-deleted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrrz3wz","emails":[{"primary":true,"type":"work","value":"sp5mcwxrrz3wz-ada-mail@example.com"}],"externalId":"sp5mcwxrrz3wz-ada-ext","id":"9fa1007e-355d-4d43-a646-30e13431f0f4","meta":{"created":"2026-01-01T00:06:43.000Z","lastModified":"2026-01-01T00:06:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9fa1007e-355d-4d43-a646-30e13431f0f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrrz3wz-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxrrz3wz","emails":[{"primary":true,"type":"work","value":"sp5mcwxrrz3wz-ben-mail@example.com"}],"externalId":"sp5mcwxrrz3wz-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrrz3wz-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.list.whole-lacks-deleted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxrrz3wz","emails":[{"primary":true,"type":"work","value":"sp5mcwxrrz3wz-ben-mail@example.com"}],"externalId":"sp5mcwxrrz3wz-ben-ext","id":"23613fa7-0164-44c6-8c72-468015b3ca4d","meta":{"created":"2026-01-01T00:06:44.000Z","lastModified":"2026-01-01T00:06:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/23613fa7-0164-44c6-8c72-468015b3ca4d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrrz3wz-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/23613fa7-0164-44c6-8c72-468015b3ca4d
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
      - github-emu.list.whole-lacks-deleted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/23613fa7-0164-44c6-8c72-468015b3ca4d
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
      - github-emu.list.whole-lacks-deleted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxrrz3wz","emails":[{"primary":true,"type":"work","value":"sp5mcwxrrz3wz-ada-mail@example.com"}],"externalId":"sp5mcwxrrz3wz-ada-ext","id":"9fa1007e-355d-4d43-a646-30e13431f0f4","meta":{"created":"2026-01-01T00:06:43.000Z","lastModified":"2026-01-01T00:06:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9fa1007e-355d-4d43-a646-30e13431f0f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrrz3wz-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      - github-emu.list.whole-lacks-deleted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?startIndex=1&count=100
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxrrz3wz","emails":[{"primary":true,"type":"work","value":"sp5mcwxrrz3wz-ada-mail@example.com"}],"externalId":"sp5mcwxrrz3wz-ada-ext","id":"9fa1007e-355d-4d43-a646-30e13431f0f4","meta":{"created":"2026-01-01T00:06:43.000Z","lastModified":"2026-01-01T00:06:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9fa1007e-355d-4d43-a646-30e13431f0f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrrz3wz-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      {"displayName":"sp5mcwx3x3bt7-n1","externalId":"sp5mcwx3x3bt7-n1-ext","id":"9d9ab946-c4e6-4d46-90c8-6bc33dec3a5d","members":[],"meta":{"created":"2026-01-01T00:07:53.000Z","lastModified":"2026-01-01T00:07:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/9d9ab946-c4e6-4d46-90c8-6bc33dec3a5d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/9d9ab946-c4e6-4d46-90c8-6bc33dec3a5d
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
      {"displayName":"sp5mcwx3x3bt7-n2","externalId":"sp5mcwx3x3bt7-n2-ext","id":"6aeeab85-7f4e-4b32-82b0-ab9eee355b00","members":[],"meta":{"created":"2026-01-01T00:07:54.000Z","lastModified":"2026-01-01T00:07:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/6aeeab85-7f4e-4b32-82b0-ab9eee355b00","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/6aeeab85-7f4e-4b32-82b0-ab9eee355b00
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
      {"displayName":"sp5mcwx3x3bt7-n3","externalId":"sp5mcwx3x3bt7-n3-ext","id":"c406eb95-1885-4ac2-8f55-c5bacb14bdf1","members":[],"meta":{"created":"2026-01-01T00:07:55.000Z","lastModified":"2026-01-01T00:07:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c406eb95-1885-4ac2-8f55-c5bacb14bdf1","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/c406eb95-1885-4ac2-8f55-c5bacb14bdf1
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
      {"displayName":"sp5mcwx3x3bt7-n4","externalId":"sp5mcwx3x3bt7-n4-ext","id":"d39a32c5-a0c4-466b-910f-e1521290d113","members":[],"meta":{"created":"2026-01-01T00:07:56.000Z","lastModified":"2026-01-01T00:07:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/d39a32c5-a0c4-466b-910f-e1521290d113","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/d39a32c5-a0c4-466b-910f-e1521290d113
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
      {"displayName":"sp5mcwx3x3bt7-n5","externalId":"sp5mcwx3x3bt7-n5-ext","id":"a8d5882b-0011-4122-bda7-3079d24fe475","members":[],"meta":{"created":"2026-01-01T00:07:57.000Z","lastModified":"2026-01-01T00:07:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a8d5882b-0011-4122-bda7-3079d24fe475","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/a8d5882b-0011-4122-bda7-3079d24fe475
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
      {"displayName":"sp5mcwx3x3bt7-n6","externalId":"sp5mcwx3x3bt7-n6-ext","id":"55ba2261-6dde-4d6e-8f3c-52e58ba5c455","members":[],"meta":{"created":"2026-01-01T00:07:58.000Z","lastModified":"2026-01-01T00:07:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/55ba2261-6dde-4d6e-8f3c-52e58ba5c455","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/55ba2261-6dde-4d6e-8f3c-52e58ba5c455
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
      {"displayName":"sp5mcwx3x3bt7-n7","externalId":"sp5mcwx3x3bt7-n7-ext","id":"906da9ca-ee82-4ef1-8798-205d1400be5d","members":[],"meta":{"created":"2026-01-01T00:07:59.000Z","lastModified":"2026-01-01T00:07:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/906da9ca-ee82-4ef1-8798-205d1400be5d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/906da9ca-ee82-4ef1-8798-205d1400be5d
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
      {"displayName":"sp5mcwx3x3bt7-n8","externalId":"sp5mcwx3x3bt7-n8-ext","id":"7c7b7c57-f7da-472e-b167-d714f7db80ce","members":[],"meta":{"created":"2026-01-01T00:08:00.000Z","lastModified":"2026-01-01T00:08:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/7c7b7c57-f7da-472e-b167-d714f7db80ce","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/7c7b7c57-f7da-472e-b167-d714f7db80ce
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
      {"displayName":"sp5mcwx3x3bt7-n9","externalId":"sp5mcwx3x3bt7-n9-ext","id":"7fc268df-1850-4f97-b250-a77649a65320","members":[],"meta":{"created":"2026-01-01T00:08:01.000Z","lastModified":"2026-01-01T00:08:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/7fc268df-1850-4f97-b250-a77649a65320","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/7fc268df-1850-4f97-b250-a77649a65320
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
      {"displayName":"sp5mcwx3x3bt7-n10","externalId":"sp5mcwx3x3bt7-n10-ext","id":"740cd237-e670-40bc-8d3d-65e06f12f68d","members":[],"meta":{"created":"2026-01-01T00:08:02.000Z","lastModified":"2026-01-01T00:08:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/740cd237-e670-40bc-8d3d-65e06f12f68d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/740cd237-e670-40bc-8d3d-65e06f12f68d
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
      {"displayName":"sp5mcwx3x3bt7-n11","externalId":"sp5mcwx3x3bt7-n11-ext","id":"4bcaab23-7474-40db-9fb1-5b6e5d6db2e4","members":[],"meta":{"created":"2026-01-01T00:08:03.000Z","lastModified":"2026-01-01T00:08:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/4bcaab23-7474-40db-9fb1-5b6e5d6db2e4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/4bcaab23-7474-40db-9fb1-5b6e5d6db2e4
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
      {"displayName":"sp5mcwx3x3bt7-n12","externalId":"sp5mcwx3x3bt7-n12-ext","id":"8662616e-71e8-4221-bdc6-c28b12ddc9b3","members":[],"meta":{"created":"2026-01-01T00:08:04.000Z","lastModified":"2026-01-01T00:08:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8662616e-71e8-4221-bdc6-c28b12ddc9b3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/8662616e-71e8-4221-bdc6-c28b12ddc9b3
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
      {"displayName":"sp5mcwx3x3bt7-n13","externalId":"sp5mcwx3x3bt7-n13-ext","id":"82bb6e02-1849-4d05-bd78-72f1e2294242","members":[],"meta":{"created":"2026-01-01T00:08:05.000Z","lastModified":"2026-01-01T00:08:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/82bb6e02-1849-4d05-bd78-72f1e2294242","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/82bb6e02-1849-4d05-bd78-72f1e2294242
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
      {"displayName":"sp5mcwx3x3bt7-n14","externalId":"sp5mcwx3x3bt7-n14-ext","id":"717459f2-8340-4925-bd9d-b1a8346b1548","members":[],"meta":{"created":"2026-01-01T00:08:06.000Z","lastModified":"2026-01-01T00:08:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/717459f2-8340-4925-bd9d-b1a8346b1548","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/717459f2-8340-4925-bd9d-b1a8346b1548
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
      {"displayName":"sp5mcwx3x3bt7-n15","externalId":"sp5mcwx3x3bt7-n15-ext","id":"867421fc-2945-4944-b964-af5b3bc5f1b7","members":[],"meta":{"created":"2026-01-01T00:08:07.000Z","lastModified":"2026-01-01T00:08:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/867421fc-2945-4944-b964-af5b3bc5f1b7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/867421fc-2945-4944-b964-af5b3bc5f1b7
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
      {"displayName":"sp5mcwx3x3bt7-n16","externalId":"sp5mcwx3x3bt7-n16-ext","id":"35519b5e-a502-4a18-9e70-bbd8d1e008db","members":[],"meta":{"created":"2026-01-01T00:08:08.000Z","lastModified":"2026-01-01T00:08:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/35519b5e-a502-4a18-9e70-bbd8d1e008db","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/35519b5e-a502-4a18-9e70-bbd8d1e008db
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
      {"displayName":"sp5mcwx3x3bt7-n17","externalId":"sp5mcwx3x3bt7-n17-ext","id":"e4110718-2552-442d-b850-cd07afbc36ef","members":[],"meta":{"created":"2026-01-01T00:08:09.000Z","lastModified":"2026-01-01T00:08:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/e4110718-2552-442d-b850-cd07afbc36ef","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/e4110718-2552-442d-b850-cd07afbc36ef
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
      {"displayName":"sp5mcwx3x3bt7-n18","externalId":"sp5mcwx3x3bt7-n18-ext","id":"00a79deb-bf8e-4fc7-8f51-69166f9c7e16","members":[],"meta":{"created":"2026-01-01T00:08:10.000Z","lastModified":"2026-01-01T00:08:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/00a79deb-bf8e-4fc7-8f51-69166f9c7e16","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/00a79deb-bf8e-4fc7-8f51-69166f9c7e16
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
      {"displayName":"sp5mcwx3x3bt7-n19","externalId":"sp5mcwx3x3bt7-n19-ext","id":"90ce766f-8575-4806-84ae-7ff732e7da50","members":[],"meta":{"created":"2026-01-01T00:08:11.000Z","lastModified":"2026-01-01T00:08:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/90ce766f-8575-4806-84ae-7ff732e7da50","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/90ce766f-8575-4806-84ae-7ff732e7da50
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
      {"displayName":"sp5mcwx3x3bt7-n20","externalId":"sp5mcwx3x3bt7-n20-ext","id":"854fbd24-732d-4225-9aaf-f1cdc7bfc128","members":[],"meta":{"created":"2026-01-01T00:08:12.000Z","lastModified":"2026-01-01T00:08:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/854fbd24-732d-4225-9aaf-f1cdc7bfc128","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/854fbd24-732d-4225-9aaf-f1cdc7bfc128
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
      {"displayName":"sp5mcwx3x3bt7-n21","externalId":"sp5mcwx3x3bt7-n21-ext","id":"ec15f417-e326-4374-86a9-711aac084a84","members":[],"meta":{"created":"2026-01-01T00:08:13.000Z","lastModified":"2026-01-01T00:08:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/ec15f417-e326-4374-86a9-711aac084a84","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/ec15f417-e326-4374-86a9-711aac084a84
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
      {"displayName":"sp5mcwx3x3bt7-n22","externalId":"sp5mcwx3x3bt7-n22-ext","id":"a08cd49d-7cc6-4a04-8be1-0d32d7a25538","members":[],"meta":{"created":"2026-01-01T00:08:14.000Z","lastModified":"2026-01-01T00:08:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a08cd49d-7cc6-4a04-8be1-0d32d7a25538","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/a08cd49d-7cc6-4a04-8be1-0d32d7a25538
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
      {"displayName":"sp5mcwx3x3bt7-n23","externalId":"sp5mcwx3x3bt7-n23-ext","id":"63ad855d-4f6f-4bfa-8194-4b976078a562","members":[],"meta":{"created":"2026-01-01T00:08:15.000Z","lastModified":"2026-01-01T00:08:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/63ad855d-4f6f-4bfa-8194-4b976078a562","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/63ad855d-4f6f-4bfa-8194-4b976078a562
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
      {"displayName":"sp5mcwx3x3bt7-n24","externalId":"sp5mcwx3x3bt7-n24-ext","id":"882aa224-55cd-4f27-b46b-ffabc848ebcf","members":[],"meta":{"created":"2026-01-01T00:08:16.000Z","lastModified":"2026-01-01T00:08:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/882aa224-55cd-4f27-b46b-ffabc848ebcf","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/882aa224-55cd-4f27-b46b-ffabc848ebcf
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
      {"displayName":"sp5mcwx3x3bt7-n25","externalId":"sp5mcwx3x3bt7-n25-ext","id":"c0ba1dbf-2381-4d9c-af00-37be8519eff6","members":[],"meta":{"created":"2026-01-01T00:08:17.000Z","lastModified":"2026-01-01T00:08:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c0ba1dbf-2381-4d9c-af00-37be8519eff6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/c0ba1dbf-2381-4d9c-af00-37be8519eff6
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
      {"displayName":"sp5mcwx3x3bt7-n26","externalId":"sp5mcwx3x3bt7-n26-ext","id":"1023eab2-8afc-45e8-86fc-f722b783c762","members":[],"meta":{"created":"2026-01-01T00:08:18.000Z","lastModified":"2026-01-01T00:08:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1023eab2-8afc-45e8-86fc-f722b783c762","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/1023eab2-8afc-45e8-86fc-f722b783c762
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
      {"displayName":"sp5mcwx3x3bt7-n27","externalId":"sp5mcwx3x3bt7-n27-ext","id":"f491c246-d275-467c-8b76-fb180cdd6174","members":[],"meta":{"created":"2026-01-01T00:08:19.000Z","lastModified":"2026-01-01T00:08:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/f491c246-d275-467c-8b76-fb180cdd6174","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/f491c246-d275-467c-8b76-fb180cdd6174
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
      {"displayName":"sp5mcwx3x3bt7-n28","externalId":"sp5mcwx3x3bt7-n28-ext","id":"67bc1856-fec5-40a6-8644-836cfe66eb65","members":[],"meta":{"created":"2026-01-01T00:08:20.000Z","lastModified":"2026-01-01T00:08:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/67bc1856-fec5-40a6-8644-836cfe66eb65","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/67bc1856-fec5-40a6-8644-836cfe66eb65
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
      {"displayName":"sp5mcwx3x3bt7-n29","externalId":"sp5mcwx3x3bt7-n29-ext","id":"1be056e9-60fe-43de-9fe5-3df52587b8b7","members":[],"meta":{"created":"2026-01-01T00:08:21.000Z","lastModified":"2026-01-01T00:08:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1be056e9-60fe-43de-9fe5-3df52587b8b7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/1be056e9-60fe-43de-9fe5-3df52587b8b7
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
      {"displayName":"sp5mcwx3x3bt7-n30","externalId":"sp5mcwx3x3bt7-n30-ext","id":"5619ed9a-a4a1-4b92-88b7-497518604eb3","members":[],"meta":{"created":"2026-01-01T00:08:22.000Z","lastModified":"2026-01-01T00:08:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/5619ed9a-a4a1-4b92-88b7-497518604eb3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/5619ed9a-a4a1-4b92-88b7-497518604eb3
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
      {"displayName":"sp5mcwx3x3bt7-n31","externalId":"sp5mcwx3x3bt7-n31-ext","id":"2c060f7c-c741-4673-ba24-1aa946427b36","members":[],"meta":{"created":"2026-01-01T00:08:23.000Z","lastModified":"2026-01-01T00:08:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2c060f7c-c741-4673-ba24-1aa946427b36","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/2c060f7c-c741-4673-ba24-1aa946427b36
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
      {"Resources":[{"displayName":"sp5mcwx3x3bt7-n1","externalId":"sp5mcwx3x3bt7-n1-ext","id":"9d9ab946-c4e6-4d46-90c8-6bc33dec3a5d","members":[],"meta":{"created":"2026-01-01T00:07:53.000Z","lastModified":"2026-01-01T00:07:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/9d9ab946-c4e6-4d46-90c8-6bc33dec3a5d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n2","externalId":"sp5mcwx3x3bt7-n2-ext","id":"6aeeab85-7f4e-4b32-82b0-ab9eee355b00","members":[],"meta":{"created":"2026-01-01T00:07:54.000Z","lastModified":"2026-01-01T00:07:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/6aeeab85-7f4e-4b32-82b0-ab9eee355b00","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n3","externalId":"sp5mcwx3x3bt7-n3-ext","id":"c406eb95-1885-4ac2-8f55-c5bacb14bdf1","members":[],"meta":{"created":"2026-01-01T00:07:55.000Z","lastModified":"2026-01-01T00:07:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c406eb95-1885-4ac2-8f55-c5bacb14bdf1","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n4","externalId":"sp5mcwx3x3bt7-n4-ext","id":"d39a32c5-a0c4-466b-910f-e1521290d113","members":[],"meta":{"created":"2026-01-01T00:07:56.000Z","lastModified":"2026-01-01T00:07:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/d39a32c5-a0c4-466b-910f-e1521290d113","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n5","externalId":"sp5mcwx3x3bt7-n5-ext","id":"a8d5882b-0011-4122-bda7-3079d24fe475","members":[],"meta":{"created":"2026-01-01T00:07:57.000Z","lastModified":"2026-01-01T00:07:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a8d5882b-0011-4122-bda7-3079d24fe475","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n6","externalId":"sp5mcwx3x3bt7-n6-ext","id":"55ba2261-6dde-4d6e-8f3c-52e58ba5c455","members":[],"meta":{"created":"2026-01-01T00:07:58.000Z","lastModified":"2026-01-01T00:07:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/55ba2261-6dde-4d6e-8f3c-52e58ba5c455","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n7","externalId":"sp5mcwx3x3bt7-n7-ext","id":"906da9ca-ee82-4ef1-8798-205d1400be5d","members":[],"meta":{"created":"2026-01-01T00:07:59.000Z","lastModified":"2026-01-01T00:07:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/906da9ca-ee82-4ef1-8798-205d1400be5d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n8","externalId":"sp5mcwx3x3bt7-n8-ext","id":"7c7b7c57-f7da-472e-b167-d714f7db80ce","members":[],"meta":{"created":"2026-01-01T00:08:00.000Z","lastModified":"2026-01-01T00:08:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/7c7b7c57-f7da-472e-b167-d714f7db80ce","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n9","externalId":"sp5mcwx3x3bt7-n9-ext","id":"7fc268df-1850-4f97-b250-a77649a65320","members":[],"meta":{"created":"2026-01-01T00:08:01.000Z","lastModified":"2026-01-01T00:08:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/7fc268df-1850-4f97-b250-a77649a65320","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n10","externalId":"sp5mcwx3x3bt7-n10-ext","id":"740cd237-e670-40bc-8d3d-65e06f12f68d","members":[],"meta":{"created":"2026-01-01T00:08:02.000Z","lastModified":"2026-01-01T00:08:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/740cd237-e670-40bc-8d3d-65e06f12f68d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n11","externalId":"sp5mcwx3x3bt7-n11-ext","id":"4bcaab23-7474-40db-9fb1-5b6e5d6db2e4","members":[],"meta":{"created":"2026-01-01T00:08:03.000Z","lastModified":"2026-01-01T00:08:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/4bcaab23-7474-40db-9fb1-5b6e5d6db2e4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n12","externalId":"sp5mcwx3x3bt7-n12-ext","id":"8662616e-71e8-4221-bdc6-c28b12ddc9b3","members":[],"meta":{"created":"2026-01-01T00:08:04.000Z","lastModified":"2026-01-01T00:08:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8662616e-71e8-4221-bdc6-c28b12ddc9b3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n13","externalId":"sp5mcwx3x3bt7-n13-ext","id":"82bb6e02-1849-4d05-bd78-72f1e2294242","members":[],"meta":{"created":"2026-01-01T00:08:05.000Z","lastModified":"2026-01-01T00:08:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/82bb6e02-1849-4d05-bd78-72f1e2294242","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n14","externalId":"sp5mcwx3x3bt7-n14-ext","id":"717459f2-8340-4925-bd9d-b1a8346b1548","members":[],"meta":{"created":"2026-01-01T00:08:06.000Z","lastModified":"2026-01-01T00:08:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/717459f2-8340-4925-bd9d-b1a8346b1548","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n15","externalId":"sp5mcwx3x3bt7-n15-ext","id":"867421fc-2945-4944-b964-af5b3bc5f1b7","members":[],"meta":{"created":"2026-01-01T00:08:07.000Z","lastModified":"2026-01-01T00:08:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/867421fc-2945-4944-b964-af5b3bc5f1b7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n16","externalId":"sp5mcwx3x3bt7-n16-ext","id":"35519b5e-a502-4a18-9e70-bbd8d1e008db","members":[],"meta":{"created":"2026-01-01T00:08:08.000Z","lastModified":"2026-01-01T00:08:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/35519b5e-a502-4a18-9e70-bbd8d1e008db","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n17","externalId":"sp5mcwx3x3bt7-n17-ext","id":"e4110718-2552-442d-b850-cd07afbc36ef","members":[],"meta":{"created":"2026-01-01T00:08:09.000Z","lastModified":"2026-01-01T00:08:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/e4110718-2552-442d-b850-cd07afbc36ef","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n18","externalId":"sp5mcwx3x3bt7-n18-ext","id":"00a79deb-bf8e-4fc7-8f51-69166f9c7e16","members":[],"meta":{"created":"2026-01-01T00:08:10.000Z","lastModified":"2026-01-01T00:08:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/00a79deb-bf8e-4fc7-8f51-69166f9c7e16","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n19","externalId":"sp5mcwx3x3bt7-n19-ext","id":"90ce766f-8575-4806-84ae-7ff732e7da50","members":[],"meta":{"created":"2026-01-01T00:08:11.000Z","lastModified":"2026-01-01T00:08:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/90ce766f-8575-4806-84ae-7ff732e7da50","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n20","externalId":"sp5mcwx3x3bt7-n20-ext","id":"854fbd24-732d-4225-9aaf-f1cdc7bfc128","members":[],"meta":{"created":"2026-01-01T00:08:12.000Z","lastModified":"2026-01-01T00:08:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/854fbd24-732d-4225-9aaf-f1cdc7bfc128","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n21","externalId":"sp5mcwx3x3bt7-n21-ext","id":"ec15f417-e326-4374-86a9-711aac084a84","members":[],"meta":{"created":"2026-01-01T00:08:13.000Z","lastModified":"2026-01-01T00:08:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/ec15f417-e326-4374-86a9-711aac084a84","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n22","externalId":"sp5mcwx3x3bt7-n22-ext","id":"a08cd49d-7cc6-4a04-8be1-0d32d7a25538","members":[],"meta":{"created":"2026-01-01T00:08:14.000Z","lastModified":"2026-01-01T00:08:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a08cd49d-7cc6-4a04-8be1-0d32d7a25538","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n23","externalId":"sp5mcwx3x3bt7-n23-ext","id":"63ad855d-4f6f-4bfa-8194-4b976078a562","members":[],"meta":{"created":"2026-01-01T00:08:15.000Z","lastModified":"2026-01-01T00:08:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/63ad855d-4f6f-4bfa-8194-4b976078a562","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n24","externalId":"sp5mcwx3x3bt7-n24-ext","id":"882aa224-55cd-4f27-b46b-ffabc848ebcf","members":[],"meta":{"created":"2026-01-01T00:08:16.000Z","lastModified":"2026-01-01T00:08:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/882aa224-55cd-4f27-b46b-ffabc848ebcf","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n25","externalId":"sp5mcwx3x3bt7-n25-ext","id":"c0ba1dbf-2381-4d9c-af00-37be8519eff6","members":[],"meta":{"created":"2026-01-01T00:08:17.000Z","lastModified":"2026-01-01T00:08:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c0ba1dbf-2381-4d9c-af00-37be8519eff6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n26","externalId":"sp5mcwx3x3bt7-n26-ext","id":"1023eab2-8afc-45e8-86fc-f722b783c762","members":[],"meta":{"created":"2026-01-01T00:08:18.000Z","lastModified":"2026-01-01T00:08:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1023eab2-8afc-45e8-86fc-f722b783c762","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n27","externalId":"sp5mcwx3x3bt7-n27-ext","id":"f491c246-d275-467c-8b76-fb180cdd6174","members":[],"meta":{"created":"2026-01-01T00:08:19.000Z","lastModified":"2026-01-01T00:08:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/f491c246-d275-467c-8b76-fb180cdd6174","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n28","externalId":"sp5mcwx3x3bt7-n28-ext","id":"67bc1856-fec5-40a6-8644-836cfe66eb65","members":[],"meta":{"created":"2026-01-01T00:08:20.000Z","lastModified":"2026-01-01T00:08:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/67bc1856-fec5-40a6-8644-836cfe66eb65","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n29","externalId":"sp5mcwx3x3bt7-n29-ext","id":"1be056e9-60fe-43de-9fe5-3df52587b8b7","members":[],"meta":{"created":"2026-01-01T00:08:21.000Z","lastModified":"2026-01-01T00:08:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1be056e9-60fe-43de-9fe5-3df52587b8b7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwx3x3bt7-n30","externalId":"sp5mcwx3x3bt7-n30-ext","id":"5619ed9a-a4a1-4b92-88b7-497518604eb3","members":[],"meta":{"created":"2026-01-01T00:08:22.000Z","lastModified":"2026-01-01T00:08:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/5619ed9a-a4a1-4b92-88b7-497518604eb3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":30,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":31}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ada-mail@example.com"}],"externalId":"sp5mcwxsjfgms-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ada-mail@example.com"}],"externalId":"sp5mcwxsjfgms-ada-ext","id":"f485b4fa-bc2f-407b-934b-a6a5a7fe767d","meta":{"created":"2026-01-01T00:06:36.000Z","lastModified":"2026-01-01T00:06:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f485b4fa-bc2f-407b-934b-a6a5a7fe767d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ben-mail@example.com"}],"externalId":"sp5mcwxsjfgms-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ben-mail@example.com"}],"externalId":"sp5mcwxsjfgms-ben-ext","id":"2ed830a6-e46e-4371-b500-89d372b20864","meta":{"created":"2026-01-01T00:06:37.000Z","lastModified":"2026-01-01T00:06:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2ed830a6-e46e-4371-b500-89d372b20864","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ben@example.com"}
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
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ada-mail@example.com"}],"externalId":"sp5mcwxsjfgms-ada-ext","id":"f485b4fa-bc2f-407b-934b-a6a5a7fe767d","meta":{"created":"2026-01-01T00:06:36.000Z","lastModified":"2026-01-01T00:06:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f485b4fa-bc2f-407b-934b-a6a5a7fe767d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ada@example.com"},{"active":true,"displayName":"Ben sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ben-mail@example.com"}],"externalId":"sp5mcwxsjfgms-ben-ext","id":"2ed830a6-e46e-4371-b500-89d372b20864","meta":{"created":"2026-01-01T00:06:37.000Z","lastModified":"2026-01-01T00:06:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2ed830a6-e46e-4371-b500-89d372b20864","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ben@example.com"}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ada-mail@example.com"}],"externalId":"sp5mcwxsjfgms-ada-ext","id":"f485b4fa-bc2f-407b-934b-a6a5a7fe767d","meta":{"created":"2026-01-01T00:06:36.000Z","lastModified":"2026-01-01T00:06:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f485b4fa-bc2f-407b-934b-a6a5a7fe767d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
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
      {"Resources":[{"active":true,"displayName":"Ben sp5mcwxsjfgms","emails":[{"primary":true,"type":"work","value":"sp5mcwxsjfgms-ben-mail@example.com"}],"externalId":"sp5mcwxsjfgms-ben-ext","id":"2ed830a6-e46e-4371-b500-89d372b20864","meta":{"created":"2026-01-01T00:06:37.000Z","lastModified":"2026-01-01T00:06:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2ed830a6-e46e-4371-b500-89d372b20864","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsjfgms-ben@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N1 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n1-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n1-ext","name":{"familyName":"Quill","givenName":"N1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n1@example.com"}'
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
      {"active":true,"displayName":"N1 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n1-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n1-ext","id":"72b151c6-52a3-4938-9f23-16c7355351a2","meta":{"created":"2026-01-01T00:06:51.000Z","lastModified":"2026-01-01T00:06:51.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/72b151c6-52a3-4938-9f23-16c7355351a2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n1@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/72b151c6-52a3-4938-9f23-16c7355351a2
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N2 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n2-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n2-ext","name":{"familyName":"Quill","givenName":"N2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n2@example.com"}'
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
      {"active":true,"displayName":"N2 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n2-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n2-ext","id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","meta":{"created":"2026-01-01T00:06:52.000Z","lastModified":"2026-01-01T00:06:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n2@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N3 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n3-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n3-ext","name":{"familyName":"Quill","givenName":"N3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n3@example.com"}'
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
      {"active":true,"displayName":"N3 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n3-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n3-ext","id":"3f574e0f-356a-402b-8370-949fc1f9f632","meta":{"created":"2026-01-01T00:06:53.000Z","lastModified":"2026-01-01T00:06:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3f574e0f-356a-402b-8370-949fc1f9f632","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n3@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/3f574e0f-356a-402b-8370-949fc1f9f632
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N4 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n4-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n4-ext","name":{"familyName":"Quill","givenName":"N4"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n4@example.com"}'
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
      {"active":true,"displayName":"N4 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n4-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n4-ext","id":"28a776ce-67f6-4295-b086-2d1e0aa131d3","meta":{"created":"2026-01-01T00:06:54.000Z","lastModified":"2026-01-01T00:06:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/28a776ce-67f6-4295-b086-2d1e0aa131d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N4"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n4@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/28a776ce-67f6-4295-b086-2d1e0aa131d3
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N5 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n5-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n5-ext","name":{"familyName":"Quill","givenName":"N5"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n5@example.com"}'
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
      {"active":true,"displayName":"N5 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n5-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n5-ext","id":"0887165d-7618-4d77-b4ba-8ba10662b45e","meta":{"created":"2026-01-01T00:06:55.000Z","lastModified":"2026-01-01T00:06:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/0887165d-7618-4d77-b4ba-8ba10662b45e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N5"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n5@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/0887165d-7618-4d77-b4ba-8ba10662b45e
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N6 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n6-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n6-ext","name":{"familyName":"Quill","givenName":"N6"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n6@example.com"}'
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
      {"active":true,"displayName":"N6 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n6-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n6-ext","id":"cb106b96-d476-4d06-bcb2-a9e2a47c448f","meta":{"created":"2026-01-01T00:06:56.000Z","lastModified":"2026-01-01T00:06:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cb106b96-d476-4d06-bcb2-a9e2a47c448f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N6"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n6@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/cb106b96-d476-4d06-bcb2-a9e2a47c448f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N7 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n7-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n7-ext","name":{"familyName":"Quill","givenName":"N7"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n7@example.com"}'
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
      {"active":true,"displayName":"N7 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n7-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n7-ext","id":"1ee16a41-cfcb-4055-9e8c-3d0750ea947b","meta":{"created":"2026-01-01T00:06:57.000Z","lastModified":"2026-01-01T00:06:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1ee16a41-cfcb-4055-9e8c-3d0750ea947b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N7"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n7@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/1ee16a41-cfcb-4055-9e8c-3d0750ea947b
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N8 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n8-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n8-ext","name":{"familyName":"Quill","givenName":"N8"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n8@example.com"}'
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
      {"active":true,"displayName":"N8 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n8-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n8-ext","id":"f8601b66-5f5f-4f5c-84ad-77edcd49cbdc","meta":{"created":"2026-01-01T00:06:58.000Z","lastModified":"2026-01-01T00:06:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f8601b66-5f5f-4f5c-84ad-77edcd49cbdc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N8"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n8@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/f8601b66-5f5f-4f5c-84ad-77edcd49cbdc
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N9 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n9-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n9-ext","name":{"familyName":"Quill","givenName":"N9"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n9@example.com"}'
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
      {"active":true,"displayName":"N9 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n9-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n9-ext","id":"2ce76f1e-0ce2-4100-8c24-19e0b5ccf176","meta":{"created":"2026-01-01T00:06:59.000Z","lastModified":"2026-01-01T00:06:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2ce76f1e-0ce2-4100-8c24-19e0b5ccf176","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N9"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n9@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2ce76f1e-0ce2-4100-8c24-19e0b5ccf176
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N10 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n10-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n10-ext","name":{"familyName":"Quill","givenName":"N10"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n10@example.com"}'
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
      {"active":true,"displayName":"N10 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n10-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n10-ext","id":"2d557462-281b-4423-82b0-953944eb1a7c","meta":{"created":"2026-01-01T00:07:00.000Z","lastModified":"2026-01-01T00:07:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d557462-281b-4423-82b0-953944eb1a7c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N10"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n10@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2d557462-281b-4423-82b0-953944eb1a7c
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N11 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n11-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n11-ext","name":{"familyName":"Quill","givenName":"N11"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n11@example.com"}'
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
      {"active":true,"displayName":"N11 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n11-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n11-ext","id":"b6bb4ea6-bab8-4f2f-9f4f-6111abbd7ec6","meta":{"created":"2026-01-01T00:07:01.000Z","lastModified":"2026-01-01T00:07:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b6bb4ea6-bab8-4f2f-9f4f-6111abbd7ec6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N11"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n11@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/b6bb4ea6-bab8-4f2f-9f4f-6111abbd7ec6
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N12 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n12-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n12-ext","name":{"familyName":"Quill","givenName":"N12"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n12@example.com"}'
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
      {"active":true,"displayName":"N12 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n12-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n12-ext","id":"2fb595a6-47b5-4ff3-9b55-2e4fcaff1e8a","meta":{"created":"2026-01-01T00:07:02.000Z","lastModified":"2026-01-01T00:07:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2fb595a6-47b5-4ff3-9b55-2e4fcaff1e8a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N12"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n12@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2fb595a6-47b5-4ff3-9b55-2e4fcaff1e8a
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N13 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n13-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n13-ext","name":{"familyName":"Quill","givenName":"N13"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n13@example.com"}'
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
      {"active":true,"displayName":"N13 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n13-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n13-ext","id":"0c4d1299-b625-41f5-b4c0-c1f8c256f673","meta":{"created":"2026-01-01T00:07:03.000Z","lastModified":"2026-01-01T00:07:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/0c4d1299-b625-41f5-b4c0-c1f8c256f673","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N13"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n13@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/0c4d1299-b625-41f5-b4c0-c1f8c256f673
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N14 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n14-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n14-ext","name":{"familyName":"Quill","givenName":"N14"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n14@example.com"}'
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
      {"active":true,"displayName":"N14 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n14-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n14-ext","id":"70abe66d-944e-4617-98dc-3b481c97aa4f","meta":{"created":"2026-01-01T00:07:04.000Z","lastModified":"2026-01-01T00:07:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/70abe66d-944e-4617-98dc-3b481c97aa4f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N14"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n14@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/70abe66d-944e-4617-98dc-3b481c97aa4f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N15 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n15-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n15-ext","name":{"familyName":"Quill","givenName":"N15"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n15@example.com"}'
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
      {"active":true,"displayName":"N15 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n15-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n15-ext","id":"110695bf-955f-4712-b8ae-6953112e296f","meta":{"created":"2026-01-01T00:07:05.000Z","lastModified":"2026-01-01T00:07:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/110695bf-955f-4712-b8ae-6953112e296f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N15"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n15@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/110695bf-955f-4712-b8ae-6953112e296f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N16 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n16-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n16-ext","name":{"familyName":"Quill","givenName":"N16"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n16@example.com"}'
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
      {"active":true,"displayName":"N16 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n16-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n16-ext","id":"39ee7622-237a-459d-82d5-7ee1a6fb72fd","meta":{"created":"2026-01-01T00:07:06.000Z","lastModified":"2026-01-01T00:07:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/39ee7622-237a-459d-82d5-7ee1a6fb72fd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N16"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n16@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/39ee7622-237a-459d-82d5-7ee1a6fb72fd
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N17 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n17-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n17-ext","name":{"familyName":"Quill","givenName":"N17"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n17@example.com"}'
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
      {"active":true,"displayName":"N17 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n17-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n17-ext","id":"7170997b-7470-428d-83d4-63aa06701d82","meta":{"created":"2026-01-01T00:07:07.000Z","lastModified":"2026-01-01T00:07:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7170997b-7470-428d-83d4-63aa06701d82","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N17"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n17@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/7170997b-7470-428d-83d4-63aa06701d82
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N18 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n18-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n18-ext","name":{"familyName":"Quill","givenName":"N18"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n18@example.com"}'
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
      {"active":true,"displayName":"N18 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n18-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n18-ext","id":"204afb4d-b68d-4141-873a-528ba6b7aedc","meta":{"created":"2026-01-01T00:07:08.000Z","lastModified":"2026-01-01T00:07:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/204afb4d-b68d-4141-873a-528ba6b7aedc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N18"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n18@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/204afb4d-b68d-4141-873a-528ba6b7aedc
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N19 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n19-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n19-ext","name":{"familyName":"Quill","givenName":"N19"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n19@example.com"}'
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
      {"active":true,"displayName":"N19 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n19-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n19-ext","id":"c90f09b1-8d2c-45f0-b7b7-28b3dee9cba5","meta":{"created":"2026-01-01T00:07:09.000Z","lastModified":"2026-01-01T00:07:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c90f09b1-8d2c-45f0-b7b7-28b3dee9cba5","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N19"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n19@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/c90f09b1-8d2c-45f0-b7b7-28b3dee9cba5
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N20 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n20-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n20-ext","name":{"familyName":"Quill","givenName":"N20"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n20@example.com"}'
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
      {"active":true,"displayName":"N20 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n20-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n20-ext","id":"014977ac-f203-4830-bcc9-7721b2253d08","meta":{"created":"2026-01-01T00:07:10.000Z","lastModified":"2026-01-01T00:07:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/014977ac-f203-4830-bcc9-7721b2253d08","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N20"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n20@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/014977ac-f203-4830-bcc9-7721b2253d08
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N21 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n21-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n21-ext","name":{"familyName":"Quill","givenName":"N21"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n21@example.com"}'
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
      {"active":true,"displayName":"N21 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n21-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n21-ext","id":"4388f69c-9d2a-44d8-bdce-c2c6c72f69b0","meta":{"created":"2026-01-01T00:07:11.000Z","lastModified":"2026-01-01T00:07:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4388f69c-9d2a-44d8-bdce-c2c6c72f69b0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N21"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n21@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/4388f69c-9d2a-44d8-bdce-c2c6c72f69b0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N22 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n22-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n22-ext","name":{"familyName":"Quill","givenName":"N22"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n22@example.com"}'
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
      {"active":true,"displayName":"N22 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n22-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n22-ext","id":"69c03fa0-42a0-49e7-b857-89cbebaed086","meta":{"created":"2026-01-01T00:07:12.000Z","lastModified":"2026-01-01T00:07:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/69c03fa0-42a0-49e7-b857-89cbebaed086","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N22"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n22@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/69c03fa0-42a0-49e7-b857-89cbebaed086
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N23 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n23-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n23-ext","name":{"familyName":"Quill","givenName":"N23"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n23@example.com"}'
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
      {"active":true,"displayName":"N23 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n23-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n23-ext","id":"dcde019e-9c84-4942-99a0-552c658da3a0","meta":{"created":"2026-01-01T00:07:13.000Z","lastModified":"2026-01-01T00:07:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/dcde019e-9c84-4942-99a0-552c658da3a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N23"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n23@example.com"}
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
    body: '{"active":true,"displayName":"N24 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n24-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n24-ext","name":{"familyName":"Quill","givenName":"N24"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n24@example.com"}'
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
      {"active":true,"displayName":"N24 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n24-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n24-ext","id":"a7c65cc7-29a1-4493-864e-2d248af733f6","meta":{"created":"2026-01-01T00:07:14.000Z","lastModified":"2026-01-01T00:07:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a7c65cc7-29a1-4493-864e-2d248af733f6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N24"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n24@example.com"}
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
    body: '{"active":true,"displayName":"N25 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n25-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n25-ext","name":{"familyName":"Quill","givenName":"N25"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n25@example.com"}'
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
      {"active":true,"displayName":"N25 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n25-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n25-ext","id":"e17be495-997f-46b6-a9e5-b00fb01e2050","meta":{"created":"2026-01-01T00:07:15.000Z","lastModified":"2026-01-01T00:07:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e17be495-997f-46b6-a9e5-b00fb01e2050","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N25"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n25@example.com"}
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
    body: '{"active":true,"displayName":"N26 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n26-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n26-ext","name":{"familyName":"Quill","givenName":"N26"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n26@example.com"}'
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
      {"active":true,"displayName":"N26 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n26-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n26-ext","id":"19d5b9bd-b512-4d7d-9944-9c2b25a411d5","meta":{"created":"2026-01-01T00:07:16.000Z","lastModified":"2026-01-01T00:07:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/19d5b9bd-b512-4d7d-9944-9c2b25a411d5","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N26"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n26@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/19d5b9bd-b512-4d7d-9944-9c2b25a411d5
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N27 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n27-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n27-ext","name":{"familyName":"Quill","givenName":"N27"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n27@example.com"}'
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
      {"active":true,"displayName":"N27 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n27-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n27-ext","id":"fd4cb6a3-8e7b-4c0b-b568-cf30aabaadf7","meta":{"created":"2026-01-01T00:07:17.000Z","lastModified":"2026-01-01T00:07:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fd4cb6a3-8e7b-4c0b-b568-cf30aabaadf7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N27"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n27@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/fd4cb6a3-8e7b-4c0b-b568-cf30aabaadf7
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N28 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n28-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n28-ext","name":{"familyName":"Quill","givenName":"N28"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n28@example.com"}'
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
      {"active":true,"displayName":"N28 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n28-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n28-ext","id":"e1c4c8b9-2d50-4841-8ce2-ae6eaffe24ad","meta":{"created":"2026-01-01T00:07:18.000Z","lastModified":"2026-01-01T00:07:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e1c4c8b9-2d50-4841-8ce2-ae6eaffe24ad","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N28"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n28@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/e1c4c8b9-2d50-4841-8ce2-ae6eaffe24ad
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N29 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n29-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n29-ext","name":{"familyName":"Quill","givenName":"N29"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n29@example.com"}'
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
      {"active":true,"displayName":"N29 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n29-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n29-ext","id":"c08f9379-69b8-42d5-9880-d645a6391a94","meta":{"created":"2026-01-01T00:07:19.000Z","lastModified":"2026-01-01T00:07:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c08f9379-69b8-42d5-9880-d645a6391a94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N29"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n29@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/c08f9379-69b8-42d5-9880-d645a6391a94
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N30 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n30-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n30-ext","name":{"familyName":"Quill","givenName":"N30"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n30@example.com"}'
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
      {"active":true,"displayName":"N30 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n30-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n30-ext","id":"c601c81f-aa07-4474-9562-fd9f908dd60c","meta":{"created":"2026-01-01T00:07:20.000Z","lastModified":"2026-01-01T00:07:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c601c81f-aa07-4474-9562-fd9f908dd60c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N30"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n30@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/c601c81f-aa07-4474-9562-fd9f908dd60c
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"N31 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n31-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n31-ext","name":{"familyName":"Quill","givenName":"N31"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n31@example.com"}'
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
      {"active":true,"displayName":"N31 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n31-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n31-ext","id":"48761dd0-8e10-45cf-b798-291c8bb3cbc4","meta":{"created":"2026-01-01T00:07:21.000Z","lastModified":"2026-01-01T00:07:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/48761dd0-8e10-45cf-b798-291c8bb3cbc4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N31"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n31@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/48761dd0-8e10-45cf-b798-291c8bb3cbc4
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
      {"Resources":[{"active":true,"displayName":"N1 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n1-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n1-ext","id":"72b151c6-52a3-4938-9f23-16c7355351a2","meta":{"created":"2026-01-01T00:06:51.000Z","lastModified":"2026-01-01T00:06:51.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/72b151c6-52a3-4938-9f23-16c7355351a2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n1@example.com"},{"active":true,"displayName":"N2 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n2-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n2-ext","id":"43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","meta":{"created":"2026-01-01T00:06:52.000Z","lastModified":"2026-01-01T00:06:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/43c7ef6b-dfe0-44c9-a8ec-13f83aef20fd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n2@example.com"},{"active":true,"displayName":"N3 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n3-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n3-ext","id":"3f574e0f-356a-402b-8370-949fc1f9f632","meta":{"created":"2026-01-01T00:06:53.000Z","lastModified":"2026-01-01T00:06:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3f574e0f-356a-402b-8370-949fc1f9f632","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n3@example.com"},{"active":true,"displayName":"N4 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n4-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n4-ext","id":"28a776ce-67f6-4295-b086-2d1e0aa131d3","meta":{"created":"2026-01-01T00:06:54.000Z","lastModified":"2026-01-01T00:06:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/28a776ce-67f6-4295-b086-2d1e0aa131d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N4"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n4@example.com"},{"active":true,"displayName":"N5 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n5-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n5-ext","id":"0887165d-7618-4d77-b4ba-8ba10662b45e","meta":{"created":"2026-01-01T00:06:55.000Z","lastModified":"2026-01-01T00:06:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/0887165d-7618-4d77-b4ba-8ba10662b45e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N5"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n5@example.com"},{"active":true,"displayName":"N6 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n6-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n6-ext","id":"cb106b96-d476-4d06-bcb2-a9e2a47c448f","meta":{"created":"2026-01-01T00:06:56.000Z","lastModified":"2026-01-01T00:06:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cb106b96-d476-4d06-bcb2-a9e2a47c448f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N6"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n6@example.com"},{"active":true,"displayName":"N7 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n7-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n7-ext","id":"1ee16a41-cfcb-4055-9e8c-3d0750ea947b","meta":{"created":"2026-01-01T00:06:57.000Z","lastModified":"2026-01-01T00:06:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1ee16a41-cfcb-4055-9e8c-3d0750ea947b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N7"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n7@example.com"},{"active":true,"displayName":"N8 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n8-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n8-ext","id":"f8601b66-5f5f-4f5c-84ad-77edcd49cbdc","meta":{"created":"2026-01-01T00:06:58.000Z","lastModified":"2026-01-01T00:06:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f8601b66-5f5f-4f5c-84ad-77edcd49cbdc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N8"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n8@example.com"},{"active":true,"displayName":"N9 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n9-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n9-ext","id":"2ce76f1e-0ce2-4100-8c24-19e0b5ccf176","meta":{"created":"2026-01-01T00:06:59.000Z","lastModified":"2026-01-01T00:06:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2ce76f1e-0ce2-4100-8c24-19e0b5ccf176","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N9"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n9@example.com"},{"active":true,"displayName":"N10 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n10-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n10-ext","id":"2d557462-281b-4423-82b0-953944eb1a7c","meta":{"created":"2026-01-01T00:07:00.000Z","lastModified":"2026-01-01T00:07:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d557462-281b-4423-82b0-953944eb1a7c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N10"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n10@example.com"},{"active":true,"displayName":"N11 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n11-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n11-ext","id":"b6bb4ea6-bab8-4f2f-9f4f-6111abbd7ec6","meta":{"created":"2026-01-01T00:07:01.000Z","lastModified":"2026-01-01T00:07:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b6bb4ea6-bab8-4f2f-9f4f-6111abbd7ec6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N11"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n11@example.com"},{"active":true,"displayName":"N12 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n12-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n12-ext","id":"2fb595a6-47b5-4ff3-9b55-2e4fcaff1e8a","meta":{"created":"2026-01-01T00:07:02.000Z","lastModified":"2026-01-01T00:07:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2fb595a6-47b5-4ff3-9b55-2e4fcaff1e8a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N12"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n12@example.com"},{"active":true,"displayName":"N13 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n13-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n13-ext","id":"0c4d1299-b625-41f5-b4c0-c1f8c256f673","meta":{"created":"2026-01-01T00:07:03.000Z","lastModified":"2026-01-01T00:07:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/0c4d1299-b625-41f5-b4c0-c1f8c256f673","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N13"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n13@example.com"},{"active":true,"displayName":"N14 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n14-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n14-ext","id":"70abe66d-944e-4617-98dc-3b481c97aa4f","meta":{"created":"2026-01-01T00:07:04.000Z","lastModified":"2026-01-01T00:07:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/70abe66d-944e-4617-98dc-3b481c97aa4f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N14"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n14@example.com"},{"active":true,"displayName":"N15 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n15-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n15-ext","id":"110695bf-955f-4712-b8ae-6953112e296f","meta":{"created":"2026-01-01T00:07:05.000Z","lastModified":"2026-01-01T00:07:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/110695bf-955f-4712-b8ae-6953112e296f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N15"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n15@example.com"},{"active":true,"displayName":"N16 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n16-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n16-ext","id":"39ee7622-237a-459d-82d5-7ee1a6fb72fd","meta":{"created":"2026-01-01T00:07:06.000Z","lastModified":"2026-01-01T00:07:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/39ee7622-237a-459d-82d5-7ee1a6fb72fd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N16"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n16@example.com"},{"active":true,"displayName":"N17 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n17-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n17-ext","id":"7170997b-7470-428d-83d4-63aa06701d82","meta":{"created":"2026-01-01T00:07:07.000Z","lastModified":"2026-01-01T00:07:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7170997b-7470-428d-83d4-63aa06701d82","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N17"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n17@example.com"},{"active":true,"displayName":"N18 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n18-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n18-ext","id":"204afb4d-b68d-4141-873a-528ba6b7aedc","meta":{"created":"2026-01-01T00:07:08.000Z","lastModified":"2026-01-01T00:07:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/204afb4d-b68d-4141-873a-528ba6b7aedc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N18"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n18@example.com"},{"active":true,"displayName":"N19 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n19-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n19-ext","id":"c90f09b1-8d2c-45f0-b7b7-28b3dee9cba5","meta":{"created":"2026-01-01T00:07:09.000Z","lastModified":"2026-01-01T00:07:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c90f09b1-8d2c-45f0-b7b7-28b3dee9cba5","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N19"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n19@example.com"},{"active":true,"displayName":"N20 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n20-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n20-ext","id":"014977ac-f203-4830-bcc9-7721b2253d08","meta":{"created":"2026-01-01T00:07:10.000Z","lastModified":"2026-01-01T00:07:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/014977ac-f203-4830-bcc9-7721b2253d08","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N20"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n20@example.com"},{"active":true,"displayName":"N21 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n21-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n21-ext","id":"4388f69c-9d2a-44d8-bdce-c2c6c72f69b0","meta":{"created":"2026-01-01T00:07:11.000Z","lastModified":"2026-01-01T00:07:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4388f69c-9d2a-44d8-bdce-c2c6c72f69b0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N21"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n21@example.com"},{"active":true,"displayName":"N22 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n22-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n22-ext","id":"69c03fa0-42a0-49e7-b857-89cbebaed086","meta":{"created":"2026-01-01T00:07:12.000Z","lastModified":"2026-01-01T00:07:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/69c03fa0-42a0-49e7-b857-89cbebaed086","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N22"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n22@example.com"},{"active":true,"displayName":"N23 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n23-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n23-ext","id":"dcde019e-9c84-4942-99a0-552c658da3a0","meta":{"created":"2026-01-01T00:07:13.000Z","lastModified":"2026-01-01T00:07:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/dcde019e-9c84-4942-99a0-552c658da3a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N23"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n23@example.com"},{"active":true,"displayName":"N24 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n24-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n24-ext","id":"a7c65cc7-29a1-4493-864e-2d248af733f6","meta":{"created":"2026-01-01T00:07:14.000Z","lastModified":"2026-01-01T00:07:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a7c65cc7-29a1-4493-864e-2d248af733f6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N24"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n24@example.com"},{"active":true,"displayName":"N25 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n25-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n25-ext","id":"e17be495-997f-46b6-a9e5-b00fb01e2050","meta":{"created":"2026-01-01T00:07:15.000Z","lastModified":"2026-01-01T00:07:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e17be495-997f-46b6-a9e5-b00fb01e2050","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N25"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n25@example.com"},{"active":true,"displayName":"N26 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n26-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n26-ext","id":"19d5b9bd-b512-4d7d-9944-9c2b25a411d5","meta":{"created":"2026-01-01T00:07:16.000Z","lastModified":"2026-01-01T00:07:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/19d5b9bd-b512-4d7d-9944-9c2b25a411d5","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N26"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n26@example.com"},{"active":true,"displayName":"N27 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n27-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n27-ext","id":"fd4cb6a3-8e7b-4c0b-b568-cf30aabaadf7","meta":{"created":"2026-01-01T00:07:17.000Z","lastModified":"2026-01-01T00:07:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fd4cb6a3-8e7b-4c0b-b568-cf30aabaadf7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N27"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n27@example.com"},{"active":true,"displayName":"N28 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n28-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n28-ext","id":"e1c4c8b9-2d50-4841-8ce2-ae6eaffe24ad","meta":{"created":"2026-01-01T00:07:18.000Z","lastModified":"2026-01-01T00:07:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e1c4c8b9-2d50-4841-8ce2-ae6eaffe24ad","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N28"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n28@example.com"},{"active":true,"displayName":"N29 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n29-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n29-ext","id":"c08f9379-69b8-42d5-9880-d645a6391a94","meta":{"created":"2026-01-01T00:07:19.000Z","lastModified":"2026-01-01T00:07:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c08f9379-69b8-42d5-9880-d645a6391a94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N29"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n29@example.com"},{"active":true,"displayName":"N30 sp5mcwx25wdj6","emails":[{"primary":true,"type":"work","value":"sp5mcwx25wdj6-n30-mail@example.com"}],"externalId":"sp5mcwx25wdj6-n30-ext","id":"c601c81f-aa07-4474-9562-fd9f908dd60c","meta":{"created":"2026-01-01T00:07:20.000Z","lastModified":"2026-01-01T00:07:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c601c81f-aa07-4474-9562-fd9f908dd60c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"N30"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx25wdj6-n30@example.com"}],"itemsPerPage":30,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":31}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxdwnnn3","emails":[{"primary":true,"type":"work","value":"sp5mcwxdwnnn3-ada-mail@example.com"}],"externalId":"sp5mcwxdwnnn3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdwnnn3-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxdwnnn3","emails":[{"primary":true,"type":"work","value":"sp5mcwxdwnnn3-ada-mail@example.com"}],"externalId":"sp5mcwxdwnnn3-ada-ext","id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","meta":{"created":"2026-01-01T00:02:20.000Z","lastModified":"2026-01-01T00:02:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdwnnn3-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxdwnnn3","emails":[{"primary":true,"type":"work","value":"sp5mcwxdwnnn3-ben-mail@example.com"}],"externalId":"sp5mcwxdwnnn3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdwnnn3-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxdwnnn3","emails":[{"primary":true,"type":"work","value":"sp5mcwxdwnnn3-ben-mail@example.com"}],"externalId":"sp5mcwxdwnnn3-ben-ext","id":"1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1fe0de40-6fc6-44bc-b67a-27a53d0df8f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdwnnn3-ben@example.com"}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.get
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdwnnn3","emails":[{"primary":true,"type":"work","value":"sp5mcwxdwnnn3-ada-mail@example.com"}],"externalId":"sp5mcwxdwnnn3-ada-ext","id":"120eec67-63ac-4c69-8ac1-84e970c0f0a0","meta":{"created":"2026-01-01T00:02:20.000Z","lastModified":"2026-01-01T00:02:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/120eec67-63ac-4c69-8ac1-84e970c0f0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdwnnn3-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ada sp5mcwxzoq5kx","emails":[{"primary":true,"type":"work","value":"sp5mcwxzoq5kx-ada-mail@example.com"}],"externalId":"sp5mcwxzoq5kx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzoq5kx-ada@example.com"}'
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

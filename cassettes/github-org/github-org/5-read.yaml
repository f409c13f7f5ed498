---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpu7v4c","emails":[{"primary":true,"type":"work","value":"sp5mcwxpu7v4c-ada@example.com"}],"externalId":"sp5mcwxpu7v4c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpu7v4c-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.filter.emails
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxpu7v4c","emails":[{"primary":true,"type":"work","value":"sp5mcwxpu7v4c-ada@example.com"}],"externalId":"sp5mcwxpu7v4c-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:09.000Z","lastModified":"2026-01-01T00:01:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpu7v4c-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxpu7v4c","emails":[{"primary":true,"type":"work","value":"xsp5mcwxpu7v4c-ada@example.com"}],"externalId":"sp5mcwxpu7v4c-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpu7v4c-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.filter.emails
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxpu7v4c","emails":[{"primary":true,"type":"work","value":"xsp5mcwxpu7v4c-ada@example.com"}],"externalId":"sp5mcwxpu7v4c-ben-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:10.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpu7v4c-ben@example.com"}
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
      - github-org.filter.emails
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=emails%20eq%20%22sp5mcwxpu7v4c-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxpu7v4c","emails":[{"primary":true,"type":"work","value":"sp5mcwxpu7v4c-ada@example.com"}],"externalId":"sp5mcwxpu7v4c-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:09.000Z","lastModified":"2026-01-01T00:01:09.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpu7v4c-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"b88959bdf9623be9"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpg9exe","emails":[{"primary":true,"type":"work","value":"sp5mcwxpg9exe-ada@example.com"}],"externalId":"sp5mcwxpg9exe-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpg9exe-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.filter.external-id
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxpg9exe","emails":[{"primary":true,"type":"work","value":"sp5mcwxpg9exe-ada@example.com"}],"externalId":"sp5mcwxpg9exe-ada-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpg9exe-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxpg9exe","emails":[{"primary":true,"type":"work","value":"sp5mcwxpg9exe-ben@example.com"}],"externalId":"sp5mcwxpg9exe-ada-ext2","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpg9exe-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.filter.external-id
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxpg9exe","emails":[{"primary":true,"type":"work","value":"sp5mcwxpg9exe-ben@example.com"}],"externalId":"sp5mcwxpg9exe-ada-ext2","id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:06.000Z","lastModified":"2026-01-01T00:01:06.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpg9exe-ben@example.com"}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.filter.external-id
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=externalId%20eq%20%22sp5mcwxpg9exe-ada-ext%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxpg9exe","emails":[{"primary":true,"type":"work","value":"sp5mcwxpg9exe-ada@example.com"}],"externalId":"sp5mcwxpg9exe-ada-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpg9exe-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"9b1aebca02a01ae1"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxbbu262","emails":[{"primary":true,"type":"work","value":"sp5mcwxbbu262-ada@example.com"}],"externalId":"sp5mcwxbbu262-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbbu262-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.filter.id
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbbu262","emails":[{"primary":true,"type":"work","value":"sp5mcwxbbu262-ada@example.com"}],"externalId":"sp5mcwxbbu262-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:57.000Z","lastModified":"2026-01-01T00:00:57.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbbu262-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxbbu262","emails":[{"primary":true,"type":"work","value":"sp5mcwxbbu262-ben@example.com"}],"externalId":"sp5mcwxbbu262-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbbu262-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.filter.id
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxbbu262","emails":[{"primary":true,"type":"work","value":"sp5mcwxbbu262-ben@example.com"}],"externalId":"sp5mcwxbbu262-ben-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:58.000Z","lastModified":"2026-01-01T00:00:58.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbbu262-ben@example.com"}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.filter.id
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=id%20eq%20%2280052bc4-db45-4a53-a686-7e13c4796a02%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxbbu262","emails":[{"primary":true,"type":"work","value":"sp5mcwxbbu262-ada@example.com"}],"externalId":"sp5mcwxbbu262-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:57.000Z","lastModified":"2026-01-01T00:00:57.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbbu262-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"d9d3e35af6ac1b1c"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx6vvgcv","emails":[{"primary":true,"type":"work","value":"sp5mcwx6vvgcv-ada@example.com"}],"externalId":"sp5mcwx6vvgcv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6vvgcv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.filter.username
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx6vvgcv","emails":[{"primary":true,"type":"work","value":"sp5mcwx6vvgcv-ada@example.com"}],"externalId":"sp5mcwx6vvgcv-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:01:01.000Z","lastModified":"2026-01-01T00:01:01.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6vvgcv-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwx6vvgcv","emails":[{"primary":true,"type":"work","value":"sp5mcwx6vvgcv-ben@example.com"}],"externalId":"sp5mcwx6vvgcv-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"xsp5mcwx6vvgcv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.filter.username
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx6vvgcv","emails":[{"primary":true,"type":"work","value":"sp5mcwx6vvgcv-ben@example.com"}],"externalId":"sp5mcwx6vvgcv-ben-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:01:02.000Z","lastModified":"2026-01-01T00:01:02.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"xsp5mcwx6vvgcv-ada@example.com"}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.filter.username
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwx6vvgcv-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwx6vvgcv","emails":[{"primary":true,"type":"work","value":"sp5mcwx6vvgcv-ada@example.com"}],"externalId":"sp5mcwx6vvgcv-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:01:01.000Z","lastModified":"2026-01-01T00:01:01.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6vvgcv-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ce7f140bde2f9411"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxcbix00","emails":[{"primary":true,"type":"work","value":"sp5mcwxcbix00-ada@example.com"}],"externalId":"sp5mcwxcbix00-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcbix00-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.list.new-user
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxcbix00","emails":[{"primary":true,"type":"work","value":"sp5mcwxcbix00-ada@example.com"}],"externalId":"sp5mcwxcbix00-ada-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:55.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcbix00-ada@example.com"}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.list.new-user
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwxcbix00-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxcbix00","emails":[{"primary":true,"type":"work","value":"sp5mcwxcbix00-ada@example.com"}],"externalId":"sp5mcwxcbix00-ada-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:55.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcbix00-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"abdfa08beae7667c"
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
      - github-org.list.no-match
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwx30eavq-nobody%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ada@example.com"}],"externalId":"sp5mcwxuihmy1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.paging.users
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ada@example.com"}],"externalId":"sp5mcwxuihmy1-ada-ext","id":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f","meta":{"created":"2026-01-01T00:02:20.000Z","lastModified":"2026-01-01T00:02:20.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ben@example.com"}],"externalId":"sp5mcwxuihmy1-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.paging.users
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ben@example.com"}],"externalId":"sp5mcwxuihmy1-ben-ext","id":"f87d1663-ffeb-4e49-af53-c12203d74da9","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/f87d1663-ffeb-4e49-af53-c12203d74da9
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-cy@example.com"}],"externalId":"sp5mcwxuihmy1-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.paging.users
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Cy sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-cy@example.com"}],"externalId":"sp5mcwxuihmy1-cy-ext","id":"eb778361-c90e-4d7c-837c-b0826aca937f","meta":{"created":"2026-01-01T00:02:22.000Z","lastModified":"2026-01-01T00:02:22.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eb778361-c90e-4d7c-837c-b0826aca937f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-cy@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/eb778361-c90e-4d7c-837c-b0826aca937f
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
      - github-org.paging.users
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=2
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ada@example.com"}],"externalId":"sp5mcwxuihmy1-ada-ext","id":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f","meta":{"created":"2026-01-01T00:02:20.000Z","lastModified":"2026-01-01T00:02:20.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ada@example.com"},{"active":true,"displayName":"Ben sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ben@example.com"}],"externalId":"sp5mcwxuihmy1-ben-ext","id":"f87d1663-ffeb-4e49-af53-c12203d74da9","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ben@example.com"}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":3}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"8be2776489f229fc"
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
      - github-org.paging.users
    url: http://localhost/scim/v2/organizations/octo-org/Users?startIndex=2&count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ben sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ben@example.com"}],"externalId":"sp5mcwxuihmy1-ben-ext","id":"f87d1663-ffeb-4e49-af53-c12203d74da9","meta":{"created":"2026-01-01T00:02:21.000Z","lastModified":"2026-01-01T00:02:21.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ben@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":3}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"1f9f11cda2487373"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxusdrdb","emails":[{"primary":true,"type":"work","value":"sp5mcwxusdrdb-ada@example.com"}],"externalId":"sp5mcwxusdrdb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxusdrdb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.get
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxusdrdb","emails":[{"primary":true,"type":"work","value":"sp5mcwxusdrdb-ada@example.com"}],"externalId":"sp5mcwxusdrdb-ada-ext","id":"fb62496d-50e9-4160-9cd5-628679aa3497","meta":{"created":"2026-01-01T00:00:51.000Z","lastModified":"2026-01-01T00:00:51.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fb62496d-50e9-4160-9cd5-628679aa3497","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxusdrdb-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxusdrdb","emails":[{"primary":true,"type":"work","value":"sp5mcwxusdrdb-ben@example.com"}],"externalId":"sp5mcwxusdrdb-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxusdrdb-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.get
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxusdrdb","emails":[{"primary":true,"type":"work","value":"sp5mcwxusdrdb-ben@example.com"}],"externalId":"sp5mcwxusdrdb-ben-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:52.000Z","lastModified":"2026-01-01T00:00:52.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxusdrdb-ben@example.com"}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.get
    url: http://localhost/scim/v2/organizations/octo-org/Users/fb62496d-50e9-4160-9cd5-628679aa3497
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxusdrdb","emails":[{"primary":true,"type":"work","value":"sp5mcwxusdrdb-ada@example.com"}],"externalId":"sp5mcwxusdrdb-ada-ext","id":"fb62496d-50e9-4160-9cd5-628679aa3497","meta":{"created":"2026-01-01T00:00:51.000Z","lastModified":"2026-01-01T00:00:51.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fb62496d-50e9-4160-9cd5-628679aa3497","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxusdrdb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"6aff0d34b464cff6"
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
      - github-org.users.unknown-id
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-e30afafbef09
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-e30afafbef09\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-e30afafbef09\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxz854ky","emails":[{"primary":true,"type":"work","value":"sp5mcwxz854ky-ada@example.com"}],"externalId":"sp5mcwxz854ky-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz854ky-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.unknown-id
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-e30afafbef09
    method: PUT
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-e30afafbef09\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-e30afafbef09\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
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
      - github-org.users.unknown-id
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-e30afafbef09
    method: PATCH
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-e30afafbef09\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-e30afafbef09\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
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
      - github-org.users.unknown-id
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-e30afafbef09
    method: DELETE
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-e30afafbef09\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-e30afafbef09\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s

---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpu7v4c","emails":[{"primary":true,"type":"work","value":"sp5mcwxpu7v4c-ada-mail@example.com"}],"externalId":"sp5mcwxpu7v4c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpu7v4c-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxpu7v4c","emails":[{"primary":true,"type":"work","value":"sp5mcwxpu7v4c-ada-mail@example.com"}],"externalId":"sp5mcwxpu7v4c-ada-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","meta":{"created":"2026-01-01T00:00:52.000Z","lastModified":"2026-01-01T00:00:52.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpu7v4c-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxpu7v4c","emails":[{"primary":true,"type":"work","value":"xsp5mcwxpu7v4c-ada-mail@example.com"}],"externalId":"sp5mcwxpu7v4c-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpu7v4c-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxpu7v4c","emails":[{"primary":true,"type":"work","value":"xsp5mcwxpu7v4c-ada-mail@example.com"}],"externalId":"sp5mcwxpu7v4c-ben-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:53.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpu7v4c-ben@example.com"}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.filter.emails
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=emails%20eq%20%22sp5mcwxpu7v4c-ada-mail%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxpu7v4c","emails":[{"primary":true,"type":"work","value":"sp5mcwxpu7v4c-ada-mail@example.com"}],"externalId":"sp5mcwxpu7v4c-ada-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","meta":{"created":"2026-01-01T00:00:52.000Z","lastModified":"2026-01-01T00:00:52.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpu7v4c-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"9d5481e68cc0d448"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpg9exe","emails":[{"primary":true,"type":"work","value":"sp5mcwxpg9exe-ada-mail@example.com"}],"externalId":"sp5mcwxpg9exe-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpg9exe-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxpg9exe","emails":[{"primary":true,"type":"work","value":"sp5mcwxpg9exe-ada-mail@example.com"}],"externalId":"sp5mcwxpg9exe-ada-ext","id":"fb62496d-50e9-4160-9cd5-628679aa3497","meta":{"created":"2026-01-01T00:00:48.000Z","lastModified":"2026-01-01T00:00:48.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fb62496d-50e9-4160-9cd5-628679aa3497","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpg9exe-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxpg9exe","emails":[{"primary":true,"type":"work","value":"sp5mcwxpg9exe-ben-mail@example.com"}],"externalId":"sp5mcwxpg9exe-ada-ext2","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpg9exe-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxpg9exe","emails":[{"primary":true,"type":"work","value":"sp5mcwxpg9exe-ben-mail@example.com"}],"externalId":"sp5mcwxpg9exe-ada-ext2","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:49.000Z","lastModified":"2026-01-01T00:00:49.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpg9exe-ben@example.com"}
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
      - github-org.filter.external-id
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=externalId%20eq%20%22sp5mcwxpg9exe-ada-ext%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxpg9exe","emails":[{"primary":true,"type":"work","value":"sp5mcwxpg9exe-ada-mail@example.com"}],"externalId":"sp5mcwxpg9exe-ada-ext","id":"fb62496d-50e9-4160-9cd5-628679aa3497","meta":{"created":"2026-01-01T00:00:48.000Z","lastModified":"2026-01-01T00:00:48.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fb62496d-50e9-4160-9cd5-628679aa3497","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpg9exe-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3b06090af1eb531b"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxbbu262","emails":[{"primary":true,"type":"work","value":"sp5mcwxbbu262-ada-mail@example.com"}],"externalId":"sp5mcwxbbu262-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbbu262-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxbbu262","emails":[{"primary":true,"type":"work","value":"sp5mcwxbbu262-ada-mail@example.com"}],"externalId":"sp5mcwxbbu262-ada-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:40.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbbu262-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxbbu262","emails":[{"primary":true,"type":"work","value":"sp5mcwxbbu262-ben-mail@example.com"}],"externalId":"sp5mcwxbbu262-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbbu262-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxbbu262","emails":[{"primary":true,"type":"work","value":"sp5mcwxbbu262-ben-mail@example.com"}],"externalId":"sp5mcwxbbu262-ben-ext","id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","meta":{"created":"2026-01-01T00:00:41.000Z","lastModified":"2026-01-01T00:00:41.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbbu262-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359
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
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=id%20eq%20%2234e0e9a9-377e-4461-96b9-daaefec9f5b9%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxbbu262","emails":[{"primary":true,"type":"work","value":"sp5mcwxbbu262-ada-mail@example.com"}],"externalId":"sp5mcwxbbu262-ada-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:40.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbbu262-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"0eca3428a9dd3891"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx6vvgcv","emails":[{"primary":true,"type":"work","value":"sp5mcwx6vvgcv-ada-mail@example.com"}],"externalId":"sp5mcwx6vvgcv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6vvgcv-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx6vvgcv","emails":[{"primary":true,"type":"work","value":"sp5mcwx6vvgcv-ada-mail@example.com"}],"externalId":"sp5mcwx6vvgcv-ada-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:44.000Z","lastModified":"2026-01-01T00:00:44.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6vvgcv-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwx6vvgcv","emails":[{"primary":true,"type":"work","value":"sp5mcwx6vvgcv-ben-mail@example.com"}],"externalId":"sp5mcwx6vvgcv-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"xsp5mcwx6vvgcv-ada@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwx6vvgcv","emails":[{"primary":true,"type":"work","value":"sp5mcwx6vvgcv-ben-mail@example.com"}],"externalId":"sp5mcwx6vvgcv-ben-ext","id":"eef0868f-4818-4667-a7d0-e654ab98a5f7","meta":{"created":"2026-01-01T00:00:45.000Z","lastModified":"2026-01-01T00:00:45.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"xsp5mcwx6vvgcv-ada@example.com"}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.filter.username
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwx6vvgcv-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwx6vvgcv","emails":[{"primary":true,"type":"work","value":"sp5mcwx6vvgcv-ada-mail@example.com"}],"externalId":"sp5mcwx6vvgcv-ada-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:44.000Z","lastModified":"2026-01-01T00:00:44.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6vvgcv-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"a04221241b1297ff"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxcbix00","emails":[{"primary":true,"type":"work","value":"sp5mcwxcbix00-ada-mail@example.com"}],"externalId":"sp5mcwxcbix00-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcbix00-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxcbix00","emails":[{"primary":true,"type":"work","value":"sp5mcwxcbix00-ada-mail@example.com"}],"externalId":"sp5mcwxcbix00-ada-ext","id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","meta":{"created":"2026-01-01T00:01:40.000Z","lastModified":"2026-01-01T00:01:40.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcbix00-ada@example.com"}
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
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.list.new-user
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwxcbix00-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxcbix00","emails":[{"primary":true,"type":"work","value":"sp5mcwxcbix00-ada-mail@example.com"}],"externalId":"sp5mcwxcbix00-ada-ext","id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","meta":{"created":"2026-01-01T00:01:40.000Z","lastModified":"2026-01-01T00:01:40.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcbix00-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"da06020c9c5604c0"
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
    body: '{"active":true,"displayName":"Ada sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ada-mail@example.com"}],"externalId":"sp5mcwxuihmy1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ada-mail@example.com"}],"externalId":"sp5mcwxuihmy1-ada-ext","id":"196e4e66-454e-4499-9d0a-b60c207e5579","meta":{"created":"2026-01-01T00:02:27.000Z","lastModified":"2026-01-01T00:02:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/196e4e66-454e-4499-9d0a-b60c207e5579","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/196e4e66-454e-4499-9d0a-b60c207e5579
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ben-mail@example.com"}],"externalId":"sp5mcwxuihmy1-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ben-mail@example.com"}],"externalId":"sp5mcwxuihmy1-ben-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","meta":{"created":"2026-01-01T00:02:28.000Z","lastModified":"2026-01-01T00:02:28.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/db7c7491-3786-4c4d-bc39-c396ca8c32e9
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
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ada-mail@example.com"}],"externalId":"sp5mcwxuihmy1-ada-ext","id":"196e4e66-454e-4499-9d0a-b60c207e5579","meta":{"created":"2026-01-01T00:02:27.000Z","lastModified":"2026-01-01T00:02:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/196e4e66-454e-4499-9d0a-b60c207e5579","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ada@example.com"},{"active":true,"displayName":"Ben sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ben-mail@example.com"}],"externalId":"sp5mcwxuihmy1-ben-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","meta":{"created":"2026-01-01T00:02:28.000Z","lastModified":"2026-01-01T00:02:28.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ben@example.com"}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"2f86492e7201aaa4"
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
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ada-mail@example.com"}],"externalId":"sp5mcwxuihmy1-ada-ext","id":"196e4e66-454e-4499-9d0a-b60c207e5579","meta":{"created":"2026-01-01T00:02:27.000Z","lastModified":"2026-01-01T00:02:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/196e4e66-454e-4499-9d0a-b60c207e5579","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"5cf792b976c21654"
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
      {"Resources":[{"active":true,"displayName":"Ben sp5mcwxuihmy1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuihmy1-ben-mail@example.com"}],"externalId":"sp5mcwxuihmy1-ben-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","meta":{"created":"2026-01-01T00:02:28.000Z","lastModified":"2026-01-01T00:02:28.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuihmy1-ben@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"d4922d59fcee583d"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxusdrdb","emails":[{"primary":true,"type":"work","value":"sp5mcwxusdrdb-ada-mail@example.com"}],"externalId":"sp5mcwxusdrdb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxusdrdb-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxusdrdb","emails":[{"primary":true,"type":"work","value":"sp5mcwxusdrdb-ada-mail@example.com"}],"externalId":"sp5mcwxusdrdb-ada-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","meta":{"created":"2026-01-01T00:00:36.000Z","lastModified":"2026-01-01T00:00:36.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxusdrdb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/d894365d-a688-4991-933d-70a5fc40fd61
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxusdrdb","emails":[{"primary":true,"type":"work","value":"sp5mcwxusdrdb-ben-mail@example.com"}],"externalId":"sp5mcwxusdrdb-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxusdrdb-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxusdrdb","emails":[{"primary":true,"type":"work","value":"sp5mcwxusdrdb-ben-mail@example.com"}],"externalId":"sp5mcwxusdrdb-ben-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","meta":{"created":"2026-01-01T00:00:37.000Z","lastModified":"2026-01-01T00:00:37.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxusdrdb-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4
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
    url: http://localhost/scim/v2/organizations/octo-org/Users/d894365d-a688-4991-933d-70a5fc40fd61
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxusdrdb","emails":[{"primary":true,"type":"work","value":"sp5mcwxusdrdb-ada-mail@example.com"}],"externalId":"sp5mcwxusdrdb-ada-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","meta":{"created":"2026-01-01T00:00:36.000Z","lastModified":"2026-01-01T00:00:36.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxusdrdb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"1b1522e5244083ba"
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
    body: '{"active":true,"displayName":"Ada sp5mcwxz854ky","emails":[{"primary":true,"type":"work","value":"sp5mcwxz854ky-ada-mail@example.com"}],"externalId":"sp5mcwxz854ky-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz854ky-ada@example.com"}'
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

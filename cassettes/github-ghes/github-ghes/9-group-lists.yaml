---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwx1nce9x-ops","externalId":"sp5mcwx1nce9x-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-display-name
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx1nce9x-ops","externalId":"sp5mcwx1nce9x-ops-ext","id":"475250f5-e641-4635-949b-6f1b97e82282","meta":{"created":"2026-01-01T00:05:10.000Z","lastModified":"2026-01-01T00:05:10.000Z","location":"http://localhost/api/v3/scim/v2/Groups/475250f5-e641-4635-949b-6f1b97e82282","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/475250f5-e641-4635-949b-6f1b97e82282
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx1nce9x-ops2","externalId":"sp5mcwx1nce9x-ops-ext2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-display-name
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx1nce9x-ops2","externalId":"sp5mcwx1nce9x-ops-ext2","id":"5928e587-6ea9-4fdd-98ce-794ab144ce6f","meta":{"created":"2026-01-01T00:05:11.000Z","lastModified":"2026-01-01T00:05:11.000Z","location":"http://localhost/api/v3/scim/v2/Groups/5928e587-6ea9-4fdd-98ce-794ab144ce6f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/5928e587-6ea9-4fdd-98ce-794ab144ce6f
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
      - github-ghes.filter.group-display-name
    url: http://localhost/api/v3/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx1nce9x-ops%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwx1nce9x-ops","externalId":"sp5mcwx1nce9x-ops-ext","id":"475250f5-e641-4635-949b-6f1b97e82282","meta":{"created":"2026-01-01T00:05:10.000Z","lastModified":"2026-01-01T00:05:10.000Z","location":"http://localhost/api/v3/scim/v2/Groups/475250f5-e641-4635-949b-6f1b97e82282","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyxtx18-ops","externalId":"sp5mcwxyxtx18-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-external-id
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxyxtx18-ops","externalId":"sp5mcwxyxtx18-ops-ext","id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","meta":{"created":"2026-01-01T00:05:06.000Z","lastModified":"2026-01-01T00:05:06.000Z","location":"http://localhost/api/v3/scim/v2/Groups/1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/1fe26d65-a479-43ea-a17a-a4c5f5ebd22f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyxtx18-ops2","externalId":"sp5mcwxyxtx18-ops-ext2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-external-id
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxyxtx18-ops2","externalId":"sp5mcwxyxtx18-ops-ext2","id":"8d744307-d9cb-4d3f-83b4-19c1d286a949","meta":{"created":"2026-01-01T00:05:07.000Z","lastModified":"2026-01-01T00:05:07.000Z","location":"http://localhost/api/v3/scim/v2/Groups/8d744307-d9cb-4d3f-83b4-19c1d286a949","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/8d744307-d9cb-4d3f-83b4-19c1d286a949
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
      - github-ghes.filter.group-external-id
    url: http://localhost/api/v3/scim/v2/Groups?filter=externalId%20eq%20%22sp5mcwxyxtx18-ops-ext%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxyxtx18-ops","externalId":"sp5mcwxyxtx18-ops-ext","id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","meta":{"created":"2026-01-01T00:05:06.000Z","lastModified":"2026-01-01T00:05:06.000Z","location":"http://localhost/api/v3/scim/v2/Groups/1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxn3f1ey-ops","externalId":"sp5mcwxn3f1ey-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-id
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxn3f1ey-ops","externalId":"sp5mcwxn3f1ey-ops-ext","id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","meta":{"created":"2026-01-01T00:05:02.000Z","lastModified":"2026-01-01T00:05:02.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0bb4914f-f8c6-465e-b72b-c03caa47f7e7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/0bb4914f-f8c6-465e-b72b-c03caa47f7e7
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxn3f1ey-ops2","externalId":"sp5mcwxn3f1ey-ops-ext2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-id
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxn3f1ey-ops2","externalId":"sp5mcwxn3f1ey-ops-ext2","id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","meta":{"created":"2026-01-01T00:05:03.000Z","lastModified":"2026-01-01T00:05:03.000Z","location":"http://localhost/api/v3/scim/v2/Groups/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef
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
      - github-ghes.filter.group-id
    url: http://localhost/api/v3/scim/v2/Groups?filter=id%20eq%20%220bb4914f-f8c6-465e-b72b-c03caa47f7e7%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxn3f1ey-ops","externalId":"sp5mcwxn3f1ey-ops-ext","id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","meta":{"created":"2026-01-01T00:05:02.000Z","lastModified":"2026-01-01T00:05:02.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0bb4914f-f8c6-465e-b72b-c03caa47f7e7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxkft01x-ops","externalId":"sp5mcwxkft01x-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-one-condition
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxkft01x-ops","externalId":"sp5mcwxkft01x-ops-ext","id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","meta":{"created":"2026-01-01T00:05:14.000Z","lastModified":"2026-01-01T00:05:14.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxkft01x-dev","externalId":"sp5mcwxkft01x-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-one-condition
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxkft01x-dev","externalId":"sp5mcwxkft01x-dev-ext","id":"ae4656dc-7264-4681-a6b2-e00445bc538b","meta":{"created":"2026-01-01T00:05:15.000Z","lastModified":"2026-01-01T00:05:15.000Z","location":"http://localhost/api/v3/scim/v2/Groups/ae4656dc-7264-4681-a6b2-e00445bc538b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/ae4656dc-7264-4681-a6b2-e00445bc538b
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxkft01x-law","externalId":"sp5mcwxkft01x-law-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-one-condition
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxkft01x-law","externalId":"sp5mcwxkft01x-law-ext","id":"098f3b78-db74-41ae-8589-b654f372bc3e","meta":{"created":"2026-01-01T00:05:16.000Z","lastModified":"2026-01-01T00:05:16.000Z","location":"http://localhost/api/v3/scim/v2/Groups/098f3b78-db74-41ae-8589-b654f372bc3e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/098f3b78-db74-41ae-8589-b654f372bc3e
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
      - github-ghes.filter.group-one-condition
    url: http://localhost/api/v3/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxkft01x-ops%22%20or%20displayName%20eq%20%22sp5mcwxkft01x-dev%22
    method: GET
  response:
    body: |
      {"detail":"a filter is one comparison such as id eq \"…\", with double quotes, on id, externalId, displayName","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"a filter is one comparison such as id eq \"…\", with double quotes, on id, externalId, displayName","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidFilter","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxr564f8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr564f8-ada@example.com"}],"externalId":"sp5mcwxr564f8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr564f8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.exclude-members-list
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxr564f8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr564f8-ada@example.com"}],"externalId":"sp5mcwxr564f8-ada-ext","id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","meta":{"created":"2026-01-01T00:02:58.000Z","lastModified":"2026-01-01T00:02:58.000Z","location":"http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr564f8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxr564f8-ops","externalId":"sp5mcwxr564f8-ops-ext","members":[{"displayName":"Ada","value":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.exclude-members-list
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxr564f8-ops","externalId":"sp5mcwxr564f8-ops-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","display":"Ada sp5mcwxr564f8","value":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f"}],"meta":{"created":"2026-01-01T00:02:59.000Z","lastModified":"2026-01-01T00:02:59.000Z","location":"http://localhost/api/v3/scim/v2/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f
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
      - github-ghes.groups.exclude-members-list
    url: http://localhost/api/v3/scim/v2/Groups?filter=id%20eq%20%22c150b226-c691-4a36-aa6b-9c3e39e4792f%22&excludedAttributes=members
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxr564f8-ops","externalId":"sp5mcwxr564f8-ops-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","meta":{"created":"2026-01-01T00:02:59.000Z","lastModified":"2026-01-01T00:02:59.000Z","location":"http://localhost/api/v3/scim/v2/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      - github-ghes.groups.exclude-members-list
    url: http://localhost/api/v3/scim/v2/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxr564f8-ops","externalId":"sp5mcwxr564f8-ops-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","display":"Ada sp5mcwxr564f8","value":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f"}],"meta":{"created":"2026-01-01T00:02:59.000Z","lastModified":"2026-01-01T00:02:59.000Z","location":"http://localhost/api/v3/scim/v2/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxuz64wm","emails":[{"primary":true,"type":"work","value":"sp5mcwxuz64wm-ada@example.com"}],"externalId":"sp5mcwxuz64wm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuz64wm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.exclude-members-read
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxuz64wm","emails":[{"primary":true,"type":"work","value":"sp5mcwxuz64wm-ada@example.com"}],"externalId":"sp5mcwxuz64wm-ada-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","meta":{"created":"2026-01-01T00:02:54.000Z","lastModified":"2026-01-01T00:02:54.000Z","location":"http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuz64wm-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxuz64wm-ops","externalId":"sp5mcwxuz64wm-ops-ext","members":[{"displayName":"Ada","value":"20d6c980-55a5-4334-b473-a5c8c9282d74"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.exclude-members-read
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxuz64wm-ops","externalId":"sp5mcwxuz64wm-ops-ext","id":"8b080535-9919-4533-885f-8465949296f7","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","display":"Ada sp5mcwxuz64wm","value":"20d6c980-55a5-4334-b473-a5c8c9282d74"}],"meta":{"created":"2026-01-01T00:02:55.000Z","lastModified":"2026-01-01T00:02:55.000Z","location":"http://localhost/api/v3/scim/v2/Groups/8b080535-9919-4533-885f-8465949296f7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/8b080535-9919-4533-885f-8465949296f7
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
      - github-ghes.groups.exclude-members-read
    url: http://localhost/api/v3/scim/v2/Groups/8b080535-9919-4533-885f-8465949296f7?excludedAttributes=members
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxuz64wm-ops","externalId":"sp5mcwxuz64wm-ops-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:02:55.000Z","lastModified":"2026-01-01T00:02:55.000Z","location":"http://localhost/api/v3/scim/v2/Groups/8b080535-9919-4533-885f-8465949296f7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.exclude-members-read
    url: http://localhost/api/v3/scim/v2/Groups/8b080535-9919-4533-885f-8465949296f7
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxuz64wm-ops","externalId":"sp5mcwxuz64wm-ops-ext","id":"8b080535-9919-4533-885f-8465949296f7","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","display":"Ada sp5mcwxuz64wm","value":"20d6c980-55a5-4334-b473-a5c8c9282d74"}],"meta":{"created":"2026-01-01T00:02:55.000Z","lastModified":"2026-01-01T00:02:55.000Z","location":"http://localhost/api/v3/scim/v2/Groups/8b080535-9919-4533-885f-8465949296f7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxqiz3gb-ops","externalId":"sp5mcwxqiz3gb-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxqiz3gb-ops","externalId":"sp5mcwxqiz3gb-ops-ext","id":"28a776ce-67f6-4295-b086-2d1e0aa131d3","meta":{"created":"2026-01-01T00:06:24.000Z","lastModified":"2026-01-01T00:06:24.000Z","location":"http://localhost/api/v3/scim/v2/Groups/28a776ce-67f6-4295-b086-2d1e0aa131d3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/28a776ce-67f6-4295-b086-2d1e0aa131d3
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxqiz3gb-dev","externalId":"sp5mcwxqiz3gb-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxqiz3gb-dev","externalId":"sp5mcwxqiz3gb-dev-ext","id":"0887165d-7618-4d77-b4ba-8ba10662b45e","meta":{"created":"2026-01-01T00:06:25.000Z","lastModified":"2026-01-01T00:06:25.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0887165d-7618-4d77-b4ba-8ba10662b45e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups
    url: http://localhost/api/v3/scim/v2/Groups?count=2
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxqiz3gb-ops","externalId":"sp5mcwxqiz3gb-ops-ext","id":"28a776ce-67f6-4295-b086-2d1e0aa131d3","meta":{"created":"2026-01-01T00:06:24.000Z","lastModified":"2026-01-01T00:06:24.000Z","location":"http://localhost/api/v3/scim/v2/Groups/28a776ce-67f6-4295-b086-2d1e0aa131d3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxqiz3gb-dev","externalId":"sp5mcwxqiz3gb-dev-ext","id":"0887165d-7618-4d77-b4ba-8ba10662b45e","meta":{"created":"2026-01-01T00:06:25.000Z","lastModified":"2026-01-01T00:06:25.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0887165d-7618-4d77-b4ba-8ba10662b45e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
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
      - github-ghes.paging.groups
    url: http://localhost/api/v3/scim/v2/Groups?startIndex=2&count=1
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxqiz3gb-dev","externalId":"sp5mcwxqiz3gb-dev-ext","id":"0887165d-7618-4d77-b4ba-8ba10662b45e","meta":{"created":"2026-01-01T00:06:25.000Z","lastModified":"2026-01-01T00:06:25.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0887165d-7618-4d77-b4ba-8ba10662b45e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s

---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-ada@example.com"}],"externalId":"sp5mcwxdikrp1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-ada@example.com"}],"externalId":"sp5mcwxdikrp1-ada-ext","id":"55e8e195-d41b-4549-8fd9-9c081529f152","meta":{"created":"2026-01-01T00:02:31.000Z","lastModified":"2026-01-01T00:02:31.000Z","location":"http://localhost/api/v3/scim/v2/Users/55e8e195-d41b-4549-8fd9-9c081529f152","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/55e8e195-d41b-4549-8fd9-9c081529f152
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-ben@example.com"}],"externalId":"sp5mcwxdikrp1-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-ben@example.com"}],"externalId":"sp5mcwxdikrp1-ben-ext","id":"a120fc7c-08ce-49bd-b894-fa7e169dcc71","meta":{"created":"2026-01-01T00:02:32.000Z","lastModified":"2026-01-01T00:02:32.000Z","location":"http://localhost/api/v3/scim/v2/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-cy@example.com"}],"externalId":"sp5mcwxdikrp1-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Cy sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-cy@example.com"}],"externalId":"sp5mcwxdikrp1-cy-ext","id":"e37d6073-f7af-413b-a352-0296878837ba","meta":{"created":"2026-01-01T00:02:33.000Z","lastModified":"2026-01-01T00:02:33.000Z","location":"http://localhost/api/v3/scim/v2/Users/e37d6073-f7af-413b-a352-0296878837ba","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-cy@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/e37d6073-f7af-413b-a352-0296878837ba
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","meta":{"created":"2026-01-01T00:02:34.000Z","lastModified":"2026-01-01T00:02:34.000Z","location":"http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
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
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","meta":{"created":"2026-01-01T00:02:34.000Z","lastModified":"2026-01-01T00:02:34.000Z","location":"http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"55e8e195-d41b-4549-8fd9-9c081529f152"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/55e8e195-d41b-4549-8fd9-9c081529f152","display":"Ada sp5mcwxdikrp1","value":"55e8e195-d41b-4549-8fd9-9c081529f152"}],"meta":{"created":"2026-01-01T00:02:34.000Z","lastModified":"2026-01-01T00:02:35.000Z","location":"http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/55e8e195-d41b-4549-8fd9-9c081529f152","display":"Ada sp5mcwxdikrp1","value":"55e8e195-d41b-4549-8fd9-9c081529f152"}],"meta":{"created":"2026-01-01T00:02:34.000Z","lastModified":"2026-01-01T00:02:35.000Z","location":"http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"a120fc7c-08ce-49bd-b894-fa7e169dcc71"},{"value":"e37d6073-f7af-413b-a352-0296878837ba"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/55e8e195-d41b-4549-8fd9-9c081529f152","display":"Ada sp5mcwxdikrp1","value":"55e8e195-d41b-4549-8fd9-9c081529f152"},{"$ref":"http://localhost/api/v3/scim/v2/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71","display":"Ben sp5mcwxdikrp1","value":"a120fc7c-08ce-49bd-b894-fa7e169dcc71"},{"$ref":"http://localhost/api/v3/scim/v2/Users/e37d6073-f7af-413b-a352-0296878837ba","display":"Cy sp5mcwxdikrp1","value":"e37d6073-f7af-413b-a352-0296878837ba"}],"meta":{"created":"2026-01-01T00:02:34.000Z","lastModified":"2026-01-01T00:02:36.000Z","location":"http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/55e8e195-d41b-4549-8fd9-9c081529f152","display":"Ada sp5mcwxdikrp1","value":"55e8e195-d41b-4549-8fd9-9c081529f152"},{"$ref":"http://localhost/api/v3/scim/v2/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71","display":"Ben sp5mcwxdikrp1","value":"a120fc7c-08ce-49bd-b894-fa7e169dcc71"},{"$ref":"http://localhost/api/v3/scim/v2/Users/e37d6073-f7af-413b-a352-0296878837ba","display":"Cy sp5mcwxdikrp1","value":"e37d6073-f7af-413b-a352-0296878837ba"}],"meta":{"created":"2026-01-01T00:02:34.000Z","lastModified":"2026-01-01T00:02:36.000Z","location":"http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx0tx6ox-ops","externalId":"sp5mcwx0tx6ox-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.create
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx0tx6ox-ops","externalId":"sp5mcwx0tx6ox-ops-ext","id":"aaf0586f-0a93-4850-8758-02fb73ec350b","meta":{"created":"2026-01-01T00:04:50.000Z","lastModified":"2026-01-01T00:04:50.000Z","location":"http://localhost/api/v3/scim/v2/Groups/aaf0586f-0a93-4850-8758-02fb73ec350b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/aaf0586f-0a93-4850-8758-02fb73ec350b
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
      - github-ghes.groups.create
    url: http://localhost/api/v3/scim/v2/Groups/aaf0586f-0a93-4850-8758-02fb73ec350b
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx0tx6ox-ops","externalId":"sp5mcwx0tx6ox-ops-ext","id":"aaf0586f-0a93-4850-8758-02fb73ec350b","meta":{"created":"2026-01-01T00:04:50.000Z","lastModified":"2026-01-01T00:04:50.000Z","location":"http://localhost/api/v3/scim/v2/Groups/aaf0586f-0a93-4850-8758-02fb73ec350b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxb7kp8m","emails":[{"primary":true,"type":"work","value":"sp5mcwxb7kp8m-ada@example.com"}],"externalId":"sp5mcwxb7kp8m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb7kp8m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.create-with-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxb7kp8m","emails":[{"primary":true,"type":"work","value":"sp5mcwxb7kp8m-ada@example.com"}],"externalId":"sp5mcwxb7kp8m-ada-ext","id":"4c07d932-77f5-44fe-8370-3f136add8524","meta":{"created":"2026-01-01T00:04:52.000Z","lastModified":"2026-01-01T00:04:52.000Z","location":"http://localhost/api/v3/scim/v2/Users/4c07d932-77f5-44fe-8370-3f136add8524","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb7kp8m-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/4c07d932-77f5-44fe-8370-3f136add8524
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxb7kp8m","emails":[{"primary":true,"type":"work","value":"sp5mcwxb7kp8m-ben@example.com"}],"externalId":"sp5mcwxb7kp8m-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb7kp8m-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.create-with-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxb7kp8m","emails":[{"primary":true,"type":"work","value":"sp5mcwxb7kp8m-ben@example.com"}],"externalId":"sp5mcwxb7kp8m-ben-ext","id":"705b4486-4f27-47a0-b3db-fdc49ce52ba4","meta":{"created":"2026-01-01T00:04:53.000Z","lastModified":"2026-01-01T00:04:53.000Z","location":"http://localhost/api/v3/scim/v2/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb7kp8m-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxb7kp8m-ops","externalId":"sp5mcwxb7kp8m-ops-ext","members":[{"displayName":"Ada","value":"4c07d932-77f5-44fe-8370-3f136add8524"},{"displayName":"Ben","value":"705b4486-4f27-47a0-b3db-fdc49ce52ba4"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.create-with-members
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxb7kp8m-ops","externalId":"sp5mcwxb7kp8m-ops-ext","id":"67232466-bad8-42f7-b777-f8fe4d9edeb6","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/4c07d932-77f5-44fe-8370-3f136add8524","display":"Ada sp5mcwxb7kp8m","value":"4c07d932-77f5-44fe-8370-3f136add8524"},{"$ref":"http://localhost/api/v3/scim/v2/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4","display":"Ben sp5mcwxb7kp8m","value":"705b4486-4f27-47a0-b3db-fdc49ce52ba4"}],"meta":{"created":"2026-01-01T00:04:54.000Z","lastModified":"2026-01-01T00:04:54.000Z","location":"http://localhost/api/v3/scim/v2/Groups/67232466-bad8-42f7-b777-f8fe4d9edeb6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/67232466-bad8-42f7-b777-f8fe4d9edeb6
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
      - github-ghes.groups.create-with-members
    url: http://localhost/api/v3/scim/v2/Groups/67232466-bad8-42f7-b777-f8fe4d9edeb6
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxb7kp8m-ops","externalId":"sp5mcwxb7kp8m-ops-ext","id":"67232466-bad8-42f7-b777-f8fe4d9edeb6","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/4c07d932-77f5-44fe-8370-3f136add8524","display":"Ada sp5mcwxb7kp8m","value":"4c07d932-77f5-44fe-8370-3f136add8524"},{"$ref":"http://localhost/api/v3/scim/v2/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4","display":"Ben sp5mcwxb7kp8m","value":"705b4486-4f27-47a0-b3db-fdc49ce52ba4"}],"meta":{"created":"2026-01-01T00:04:54.000Z","lastModified":"2026-01-01T00:04:54.000Z","location":"http://localhost/api/v3/scim/v2/Groups/67232466-bad8-42f7-b777-f8fe4d9edeb6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxaf3o1n","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf3o1n-ada@example.com"}],"externalId":"sp5mcwxaf3o1n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf3o1n-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.delete
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxaf3o1n","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf3o1n-ada@example.com"}],"externalId":"sp5mcwxaf3o1n-ada-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","meta":{"created":"2026-01-01T00:02:50.000Z","lastModified":"2026-01-01T00:02:50.000Z","location":"http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf3o1n-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxaf3o1n-ops","externalId":"sp5mcwxaf3o1n-ops-ext","members":[{"displayName":"Ada","value":"8281c60b-99dd-455a-96a0-2bd2e59d2a93"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.delete
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxaf3o1n-ops","externalId":"sp5mcwxaf3o1n-ops-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","display":"Ada sp5mcwxaf3o1n","value":"8281c60b-99dd-455a-96a0-2bd2e59d2a93"}],"meta":{"created":"2026-01-01T00:02:51.000Z","lastModified":"2026-01-01T00:02:51.000Z","location":"http://localhost/api/v3/scim/v2/Groups/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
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
      - github-ghes.groups.delete
    url: http://localhost/api/v3/scim/v2/Groups/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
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
      - github-ghes.groups.delete
    url: http://localhost/api/v3/scim/v2/Groups/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3\"","status":"404"}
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
      - github-ghes.groups.delete
    url: http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxaf3o1n","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf3o1n-ada@example.com"}],"externalId":"sp5mcwxaf3o1n-ada-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","meta":{"created":"2026-01-01T00:02:50.000Z","lastModified":"2026-01-01T00:02:50.000Z","location":"http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf3o1n-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5zo25e-ops","externalId":"sp5mcwx5zo25e-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.duplicate
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx5zo25e-ops","externalId":"sp5mcwx5zo25e-ops-ext","id":"22e58bb1-50f7-42ac-8ac1-daafc579dd7c","meta":{"created":"2026-01-01T00:04:58.000Z","lastModified":"2026-01-01T00:04:58.000Z","location":"http://localhost/api/v3/scim/v2/Groups/22e58bb1-50f7-42ac-8ac1-daafc579dd7c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/22e58bb1-50f7-42ac-8ac1-daafc579dd7c
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5zo25e-ops","externalId":"sp5mcwx5zo25e-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.duplicate
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"detail":"another Group has the displayName \"sp5mcwx5zo25e-ops\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"another Group has the displayName \"sp5mcwx5zo25e-ops\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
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
      - github-ghes.groups.duplicate
    url: http://localhost/api/v3/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx5zo25e-ops%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwx5zo25e-ops","externalId":"sp5mcwx5zo25e-ops-ext","id":"22e58bb1-50f7-42ac-8ac1-daafc579dd7c","meta":{"created":"2026-01-01T00:04:58.000Z","lastModified":"2026-01-01T00:04:58.000Z","location":"http://localhost/api/v3/scim/v2/Groups/22e58bb1-50f7-42ac-8ac1-daafc579dd7c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxf63r53","emails":[{"primary":true,"type":"work","value":"sp5mcwxf63r53-ada@example.com"}],"externalId":"sp5mcwxf63r53-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf63r53-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.patch-renames
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxf63r53","emails":[{"primary":true,"type":"work","value":"sp5mcwxf63r53-ada@example.com"}],"externalId":"sp5mcwxf63r53-ada-ext","id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","meta":{"created":"2026-01-01T00:03:27.000Z","lastModified":"2026-01-01T00:03:27.000Z","location":"http://localhost/api/v3/scim/v2/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf63r53-ada@example.com"}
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
    body: '{"displayName":"sp5mcwxf63r53-ops","externalId":"sp5mcwxf63r53-ops-ext","members":[{"displayName":"Ada","value":"23abb98e-7882-4f5d-bf53-cb17ffeb167a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.patch-renames
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxf63r53-ops","externalId":"sp5mcwxf63r53-ops-ext","id":"07818045-db51-4bfb-950d-e095219f8380","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","display":"Ada sp5mcwxf63r53","value":"23abb98e-7882-4f5d-bf53-cb17ffeb167a"}],"meta":{"created":"2026-01-01T00:03:28.000Z","lastModified":"2026-01-01T00:03:28.000Z","location":"http://localhost/api/v3/scim/v2/Groups/07818045-db51-4bfb-950d-e095219f8380","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/07818045-db51-4bfb-950d-e095219f8380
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
      - github-ghes.groups.patch-renames
    url: http://localhost/api/v3/scim/v2/Groups/07818045-db51-4bfb-950d-e095219f8380
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxf63r53-ops","externalId":"sp5mcwxf63r53-ops-ext","id":"07818045-db51-4bfb-950d-e095219f8380","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","display":"Ada sp5mcwxf63r53","value":"23abb98e-7882-4f5d-bf53-cb17ffeb167a"}],"meta":{"created":"2026-01-01T00:03:28.000Z","lastModified":"2026-01-01T00:03:28.000Z","location":"http://localhost/api/v3/scim/v2/Groups/07818045-db51-4bfb-950d-e095219f8380","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxf63r53-new"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.patch-renames
    url: http://localhost/api/v3/scim/v2/Groups/07818045-db51-4bfb-950d-e095219f8380
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxf63r53-new","externalId":"sp5mcwxf63r53-ops-ext","id":"07818045-db51-4bfb-950d-e095219f8380","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","display":"Ada sp5mcwxf63r53","value":"23abb98e-7882-4f5d-bf53-cb17ffeb167a"}],"meta":{"created":"2026-01-01T00:03:28.000Z","lastModified":"2026-01-01T00:03:29.000Z","location":"http://localhost/api/v3/scim/v2/Groups/07818045-db51-4bfb-950d-e095219f8380","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.patch-renames
    url: http://localhost/api/v3/scim/v2/Groups/07818045-db51-4bfb-950d-e095219f8380
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxf63r53-new","externalId":"sp5mcwxf63r53-ops-ext","id":"07818045-db51-4bfb-950d-e095219f8380","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","display":"Ada sp5mcwxf63r53","value":"23abb98e-7882-4f5d-bf53-cb17ffeb167a"}],"meta":{"created":"2026-01-01T00:03:28.000Z","lastModified":"2026-01-01T00:03:29.000Z","location":"http://localhost/api/v3/scim/v2/Groups/07818045-db51-4bfb-950d-e095219f8380","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx5shgzk","emails":[{"primary":true,"type":"work","value":"sp5mcwx5shgzk-ada@example.com"}],"externalId":"sp5mcwx5shgzk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5shgzk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx5shgzk","emails":[{"primary":true,"type":"work","value":"sp5mcwx5shgzk-ada@example.com"}],"externalId":"sp5mcwx5shgzk-ada-ext","id":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19","meta":{"created":"2026-01-01T00:02:23.000Z","lastModified":"2026-01-01T00:02:23.000Z","location":"http://localhost/api/v3/scim/v2/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5shgzk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwx5shgzk","emails":[{"primary":true,"type":"work","value":"sp5mcwx5shgzk-ben@example.com"}],"externalId":"sp5mcwx5shgzk-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5shgzk-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx5shgzk","emails":[{"primary":true,"type":"work","value":"sp5mcwx5shgzk-ben@example.com"}],"externalId":"sp5mcwx5shgzk-ben-ext","id":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","meta":{"created":"2026-01-01T00:02:24.000Z","lastModified":"2026-01-01T00:02:24.000Z","location":"http://localhost/api/v3/scim/v2/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5shgzk-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","members":[{"displayName":"Ada","value":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","display":"Ada sp5mcwx5shgzk","value":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19"}],"meta":{"created":"2026-01-01T00:02:25.000Z","lastModified":"2026-01-01T00:02:25.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea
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
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","display":"Ada sp5mcwx5shgzk","value":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19"}],"meta":{"created":"2026-01-01T00:02:25.000Z","lastModified":"2026-01-01T00:02:25.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","members":[{"displayName":"Ben","value":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","display":"Ben sp5mcwx5shgzk","value":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160"}],"meta":{"created":"2026-01-01T00:02:25.000Z","lastModified":"2026-01-01T00:02:26.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","display":"Ben sp5mcwx5shgzk","value":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160"}],"meta":{"created":"2026-01-01T00:02:25.000Z","lastModified":"2026-01-01T00:02:26.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","meta":{"created":"2026-01-01T00:02:25.000Z","lastModified":"2026-01-01T00:02:27.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","meta":{"created":"2026-01-01T00:02:25.000Z","lastModified":"2026-01-01T00:02:27.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxbqqsud","emails":[{"primary":true,"type":"work","value":"sp5mcwxbqqsud-ada@example.com"}],"externalId":"sp5mcwxbqqsud-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbqqsud-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-renames
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbqqsud","emails":[{"primary":true,"type":"work","value":"sp5mcwxbqqsud-ada@example.com"}],"externalId":"sp5mcwxbqqsud-ada-ext","id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","meta":{"created":"2026-01-01T00:03:22.000Z","lastModified":"2026-01-01T00:03:22.000Z","location":"http://localhost/api/v3/scim/v2/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbqqsud-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxbqqsud-ops","externalId":"sp5mcwxbqqsud-ops-ext","members":[{"displayName":"Ada","value":"34c0f444-edfc-41fa-b4ed-611bb9d95aee"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-renames
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxbqqsud-ops","externalId":"sp5mcwxbqqsud-ops-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","display":"Ada sp5mcwxbqqsud","value":"34c0f444-edfc-41fa-b4ed-611bb9d95aee"}],"meta":{"created":"2026-01-01T00:03:23.000Z","lastModified":"2026-01-01T00:03:23.000Z","location":"http://localhost/api/v3/scim/v2/Groups/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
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
      - github-ghes.groups.put-renames
    url: http://localhost/api/v3/scim/v2/Groups/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxbqqsud-ops","externalId":"sp5mcwxbqqsud-ops-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","display":"Ada sp5mcwxbqqsud","value":"34c0f444-edfc-41fa-b4ed-611bb9d95aee"}],"meta":{"created":"2026-01-01T00:03:23.000Z","lastModified":"2026-01-01T00:03:23.000Z","location":"http://localhost/api/v3/scim/v2/Groups/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxbqqsud-new","externalId":"sp5mcwxbqqsud-ops-ext","members":[{"displayName":"Ada","value":"34c0f444-edfc-41fa-b4ed-611bb9d95aee"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-renames
    url: http://localhost/api/v3/scim/v2/Groups/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxbqqsud-new","externalId":"sp5mcwxbqqsud-ops-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","display":"Ada sp5mcwxbqqsud","value":"34c0f444-edfc-41fa-b4ed-611bb9d95aee"}],"meta":{"created":"2026-01-01T00:03:23.000Z","lastModified":"2026-01-01T00:03:24.000Z","location":"http://localhost/api/v3/scim/v2/Groups/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.put-renames
    url: http://localhost/api/v3/scim/v2/Groups/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxbqqsud-new","externalId":"sp5mcwxbqqsud-ops-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","display":"Ada sp5mcwxbqqsud","value":"34c0f444-edfc-41fa-b4ed-611bb9d95aee"}],"meta":{"created":"2026-01-01T00:03:23.000Z","lastModified":"2026-01-01T00:03:24.000Z","location":"http://localhost/api/v3/scim/v2/Groups/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-ada@example.com"}],"externalId":"sp5mcwx0ouu3g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-ada@example.com"}],"externalId":"sp5mcwx0ouu3g-ada-ext","id":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f","meta":{"created":"2026-01-01T00:02:05.000Z","lastModified":"2026-01-01T00:02:05.000Z","location":"http://localhost/api/v3/scim/v2/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-ben@example.com"}],"externalId":"sp5mcwx0ouu3g-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-ben@example.com"}],"externalId":"sp5mcwx0ouu3g-ben-ext","id":"f87d1663-ffeb-4e49-af53-c12203d74da9","meta":{"created":"2026-01-01T00:02:06.000Z","lastModified":"2026-01-01T00:02:06.000Z","location":"http://localhost/api/v3/scim/v2/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-ben@example.com"}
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
    body: '{"active":true,"displayName":"Cy sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-cy@example.com"}],"externalId":"sp5mcwx0ouu3g-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Cy sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-cy@example.com"}],"externalId":"sp5mcwx0ouu3g-cy-ext","id":"eb778361-c90e-4d7c-837c-b0826aca937f","meta":{"created":"2026-01-01T00:02:07.000Z","lastModified":"2026-01-01T00:02:07.000Z","location":"http://localhost/api/v3/scim/v2/Users/eb778361-c90e-4d7c-837c-b0826aca937f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-cy@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/eb778361-c90e-4d7c-837c-b0826aca937f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Di sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-di@example.com"}],"externalId":"sp5mcwx0ouu3g-di-ext","name":{"familyName":"Quill","givenName":"Di"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-di@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Di sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-di@example.com"}],"externalId":"sp5mcwx0ouu3g-di-ext","id":"196e4e66-454e-4499-9d0a-b60c207e5579","meta":{"created":"2026-01-01T00:02:08.000Z","lastModified":"2026-01-01T00:02:08.000Z","location":"http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Di"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-di@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","members":[{"displayName":"Ada","value":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f"},{"displayName":"Ben","value":"f87d1663-ffeb-4e49-af53-c12203d74da9"},{"displayName":"Cy","value":"eb778361-c90e-4d7c-837c-b0826aca937f"},{"displayName":"Di","value":"196e4e66-454e-4499-9d0a-b60c207e5579"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","display":"Ada sp5mcwx0ouu3g","value":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f"},{"$ref":"http://localhost/api/v3/scim/v2/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","display":"Ben sp5mcwx0ouu3g","value":"f87d1663-ffeb-4e49-af53-c12203d74da9"},{"$ref":"http://localhost/api/v3/scim/v2/Users/eb778361-c90e-4d7c-837c-b0826aca937f","display":"Cy sp5mcwx0ouu3g","value":"eb778361-c90e-4d7c-837c-b0826aca937f"},{"$ref":"http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579","display":"Di sp5mcwx0ouu3g","value":"196e4e66-454e-4499-9d0a-b60c207e5579"}],"meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/api/v3/scim/v2/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9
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
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","display":"Ada sp5mcwx0ouu3g","value":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f"},{"$ref":"http://localhost/api/v3/scim/v2/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","display":"Ben sp5mcwx0ouu3g","value":"f87d1663-ffeb-4e49-af53-c12203d74da9"},{"$ref":"http://localhost/api/v3/scim/v2/Users/eb778361-c90e-4d7c-837c-b0826aca937f","display":"Cy sp5mcwx0ouu3g","value":"eb778361-c90e-4d7c-837c-b0826aca937f"},{"$ref":"http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579","display":"Di sp5mcwx0ouu3g","value":"196e4e66-454e-4499-9d0a-b60c207e5579"}],"meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/api/v3/scim/v2/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"3879d28c-6c8c-4033-9c0d-19e4dd1f167f\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","display":"Ben sp5mcwx0ouu3g","value":"f87d1663-ffeb-4e49-af53-c12203d74da9"},{"$ref":"http://localhost/api/v3/scim/v2/Users/eb778361-c90e-4d7c-837c-b0826aca937f","display":"Cy sp5mcwx0ouu3g","value":"eb778361-c90e-4d7c-837c-b0826aca937f"},{"$ref":"http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579","display":"Di sp5mcwx0ouu3g","value":"196e4e66-454e-4499-9d0a-b60c207e5579"}],"meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:10.000Z","location":"http://localhost/api/v3/scim/v2/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","display":"Ben sp5mcwx0ouu3g","value":"f87d1663-ffeb-4e49-af53-c12203d74da9"},{"$ref":"http://localhost/api/v3/scim/v2/Users/eb778361-c90e-4d7c-837c-b0826aca937f","display":"Cy sp5mcwx0ouu3g","value":"eb778361-c90e-4d7c-837c-b0826aca937f"},{"$ref":"http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579","display":"Di sp5mcwx0ouu3g","value":"196e4e66-454e-4499-9d0a-b60c207e5579"}],"meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:10.000Z","location":"http://localhost/api/v3/scim/v2/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"f87d1663-ffeb-4e49-af53-c12203d74da9\"]"},{"op":"remove","path":"members[value
      eq \"eb778361-c90e-4d7c-837c-b0826aca937f\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579","display":"Di sp5mcwx0ouu3g","value":"196e4e66-454e-4499-9d0a-b60c207e5579"}],"meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:11.000Z","location":"http://localhost/api/v3/scim/v2/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","members":[{"$ref":"http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579","display":"Di sp5mcwx0ouu3g","value":"196e4e66-454e-4499-9d0a-b60c207e5579"}],"meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:11.000Z","location":"http://localhost/api/v3/scim/v2/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"externalId":"sp5mcwxavt86z-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.requires-display-name
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"detail":"displayName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"displayName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxlcoewl-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.requires-external-id
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"detail":"externalId is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"externalId is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxnqeduo-ops","externalId":"sp5mcwxnqeduo-ops-ext"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.requires-schemas
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"detail":"schemas must be an array that holds \"urn:ietf:params:scim:schemas:core:2.0:Group\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"schemas must be an array that holds \"urn:ietf:params:scim:schemas:core:2.0:Group\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxzyqx5w-ops","externalId":"sp5mcwxzyqx5w-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.unknown-member
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxzyqx5w-ops","externalId":"sp5mcwxzyqx5w-ops-ext","id":"212230c7-78c1-438b-824f-4c63da5cbd4c","meta":{"created":"2026-01-01T00:05:00.000Z","lastModified":"2026-01-01T00:05:00.000Z","location":"http://localhost/api/v3/scim/v2/Groups/212230c7-78c1-438b-824f-4c63da5cbd4c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/212230c7-78c1-438b-824f-4c63da5cbd4c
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
      - github-ghes.groups.unknown-member
    url: http://localhost/api/v3/scim/v2/Groups/212230c7-78c1-438b-824f-4c63da5cbd4c
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxzyqx5w-ops","externalId":"sp5mcwxzyqx5w-ops-ext","id":"212230c7-78c1-438b-824f-4c63da5cbd4c","meta":{"created":"2026-01-01T00:05:00.000Z","lastModified":"2026-01-01T00:05:00.000Z","location":"http://localhost/api/v3/scim/v2/Groups/212230c7-78c1-438b-824f-4c63da5cbd4c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"2beb8af6-f0fe-4000-8000-62ca6fd6b59a"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.unknown-member
    url: http://localhost/api/v3/scim/v2/Groups/212230c7-78c1-438b-824f-4c63da5cbd4c
    method: PATCH
  response:
    body: |
      {"detail":"the member \"2beb8af6-f0fe-4000-8000-62ca6fd6b59a\" is not the id of a user or group","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the member \"2beb8af6-f0fe-4000-8000-62ca6fd6b59a\" is not the id of a user or group","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-ghes.groups.unknown-member
    url: http://localhost/api/v3/scim/v2/Groups/212230c7-78c1-438b-824f-4c63da5cbd4c
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxzyqx5w-ops","externalId":"sp5mcwxzyqx5w-ops-ext","id":"212230c7-78c1-438b-824f-4c63da5cbd4c","meta":{"created":"2026-01-01T00:05:00.000Z","lastModified":"2026-01-01T00:05:00.000Z","location":"http://localhost/api/v3/scim/v2/Groups/212230c7-78c1-438b-824f-4c63da5cbd4c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s

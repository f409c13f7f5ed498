---
version: 1
interactions:
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxx8qw22-ada@example.com"}],"externalId":"sp5mcwxx8qw22-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx8qw22-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxx8qw22-ada@example.com"}],"externalId":"sp5mcwxx8qw22-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:27.000Z","lastModified":"2026-01-01T00:00:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx8qw22-ada@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxx8qw22-ben@example.com"}],"externalId":"sp5mcwxx8qw22-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx8qw22-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxx8qw22-ben@example.com"}],"externalId":"sp5mcwxx8qw22-ben-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","meta":{"created":"2026-01-01T00:00:28.000Z","lastModified":"2026-01-01T00:00:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx8qw22-ben@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxx8qw22-cy@example.com"}],"externalId":"sp5mcwxx8qw22-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx8qw22-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxx8qw22-cy@example.com"}],"externalId":"sp5mcwxx8qw22-cy-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:29.000Z","lastModified":"2026-01-01T00:00:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx8qw22-cy@example.com"}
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
    body: '{"displayName":"octo-org","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:30.000Z","lastModified":"2026-01-01T00:00:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/7ad1417d-e129-4b1e-bbaa-9754e461f352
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/7ad1417d-e129-4b1e-bbaa-9754e461f352
    method: GET
  response:
    body: |
      {"displayName":"octo-org","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:30.000Z","lastModified":"2026-01-01T00:00:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}]}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/7ad1417d-e129-4b1e-bbaa-9754e461f352
    method: PATCH
  response:
    body: |
      {"displayName":"octo-org","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"sp5mcwxx8qw22-ada@example.com","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:30.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/7ad1417d-e129-4b1e-bbaa-9754e461f352
    method: GET
  response:
    body: |
      {"displayName":"octo-org","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"sp5mcwxx8qw22-ada@example.com","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:30.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"fc415046-512b-4e91-8c04-e353ea6c6722"},{"value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}]}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/7ad1417d-e129-4b1e-bbaa-9754e461f352
    method: PATCH
  response:
    body: |
      {"displayName":"octo-org","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"sp5mcwxx8qw22-ada@example.com","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/fc415046-512b-4e91-8c04-e353ea6c6722","display":"sp5mcwxx8qw22-ben@example.com","value":"fc415046-512b-4e91-8c04-e353ea6c6722"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","display":"sp5mcwxx8qw22-cy@example.com","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}],"meta":{"created":"2026-01-01T00:00:30.000Z","lastModified":"2026-01-01T00:00:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/7ad1417d-e129-4b1e-bbaa-9754e461f352
    method: GET
  response:
    body: |
      {"displayName":"octo-org","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"sp5mcwxx8qw22-ada@example.com","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/fc415046-512b-4e91-8c04-e353ea6c6722","display":"sp5mcwxx8qw22-ben@example.com","value":"fc415046-512b-4e91-8c04-e353ea6c6722"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","display":"sp5mcwxx8qw22-cy@example.com","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}],"meta":{"created":"2026-01-01T00:00:30.000Z","lastModified":"2026-01-01T00:00:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"octo-org","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.create
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","meta":{"created":"2026-01-01T00:01:47.000Z","lastModified":"2026-01-01T00:01:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.create
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e
    method: GET
  response:
    body: |
      {"displayName":"octo-org","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","meta":{"created":"2026-01-01T00:01:47.000Z","lastModified":"2026-01-01T00:01:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxldqzwg-ada@example.com"}],"externalId":"sp5mcwxldqzwg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxldqzwg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.create-with-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxldqzwg-ada@example.com"}],"externalId":"sp5mcwxldqzwg-ada-ext","id":"86108dce-7cec-461a-8734-12b74475507b","meta":{"created":"2026-01-01T00:01:49.000Z","lastModified":"2026-01-01T00:01:49.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/86108dce-7cec-461a-8734-12b74475507b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxldqzwg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/86108dce-7cec-461a-8734-12b74475507b
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxldqzwg-ben@example.com"}],"externalId":"sp5mcwxldqzwg-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxldqzwg-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.create-with-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxldqzwg-ben@example.com"}],"externalId":"sp5mcwxldqzwg-ben-ext","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","meta":{"created":"2026-01-01T00:01:50.000Z","lastModified":"2026-01-01T00:01:50.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxldqzwg-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"octo-org","members":[{"displayName":"Ada","value":"86108dce-7cec-461a-8734-12b74475507b"},{"displayName":"Ben","value":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.create-with-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","id":"a4926552-1bab-4478-9dc6-c5ba95e78719","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/86108dce-7cec-461a-8734-12b74475507b","display":"sp5mcwxldqzwg-ada@example.com","value":"86108dce-7cec-461a-8734-12b74475507b"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","display":"sp5mcwxldqzwg-ben@example.com","value":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3"}],"meta":{"created":"2026-01-01T00:01:51.000Z","lastModified":"2026-01-01T00:01:51.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a4926552-1bab-4478-9dc6-c5ba95e78719","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.create-with-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/a4926552-1bab-4478-9dc6-c5ba95e78719
    method: GET
  response:
    body: |
      {"displayName":"octo-org","id":"a4926552-1bab-4478-9dc6-c5ba95e78719","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/86108dce-7cec-461a-8734-12b74475507b","display":"sp5mcwxldqzwg-ada@example.com","value":"86108dce-7cec-461a-8734-12b74475507b"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","display":"sp5mcwxldqzwg-ben@example.com","value":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3"}],"meta":{"created":"2026-01-01T00:01:51.000Z","lastModified":"2026-01-01T00:01:51.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a4926552-1bab-4478-9dc6-c5ba95e78719","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxi567ka-ada@example.com"}],"externalId":"sp5mcwxi567ka-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi567ka-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxi567ka-ada@example.com"}],"externalId":"sp5mcwxi567ka-ada-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:41.000Z","lastModified":"2026-01-01T00:00:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi567ka-ada@example.com"}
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
    body: '{"displayName":"octo-org","members":[{"displayName":"Ada","value":"34e0e9a9-377e-4461-96b9-daaefec9f5b9"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","display":"sp5mcwxi567ka-ada@example.com","value":"34e0e9a9-377e-4461-96b9-daaefec9f5b9"}],"meta":{"created":"2026-01-01T00:00:42.000Z","lastModified":"2026-01-01T00:00:42.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/abe7f437-1e9b-4e69-b613-7e6ce5693359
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/abe7f437-1e9b-4e69-b613-7e6ce5693359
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/abe7f437-1e9b-4e69-b613-7e6ce5693359
    method: GET
  response:
    body: |
      {"detail":"there is no Group with the id \"abe7f437-1e9b-4e69-b613-7e6ce5693359\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"abe7f437-1e9b-4e69-b613-7e6ce5693359\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxi567ka-ada@example.com"}],"externalId":"sp5mcwxi567ka-ada-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:41.000Z","lastModified":"2026-01-01T00:00:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi567ka-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"octo-org","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.invite
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:01:08.000Z","lastModified":"2026-01-01T00:01:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtbc38a-ada@example.com"}],"externalId":"sp5mcwxtbc38a-ada-ext","groups":[{"value":"359b478e-5da3-4f97-b973-f965bf3a4683"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtbc38a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.invite
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtbc38a-ada@example.com"}],"externalId":"sp5mcwxtbc38a-ada-ext","groups":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683","display":"octo-org","value":"359b478e-5da3-4f97-b973-f965bf3a4683"}],"id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:09.000Z","lastModified":"2026-01-01T00:01:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtbc38a-ada@example.com"}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.invite
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683
    method: GET
  response:
    body: |
      {"displayName":"octo-org","id":"359b478e-5da3-4f97-b973-f965bf3a4683","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/9823537a-7593-4ba6-94ad-7ab45594450b","display":"sp5mcwxtbc38a-ada@example.com","value":"9823537a-7593-4ba6-94ad-7ab45594450b"}],"meta":{"created":"2026-01-01T00:01:08.000Z","lastModified":"2026-01-01T00:01:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.invite
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/9823537a-7593-4ba6-94ad-7ab45594450b
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtbc38a-ada@example.com"}],"externalId":"sp5mcwxtbc38a-ada-ext","groups":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683","display":"octo-org","value":"359b478e-5da3-4f97-b973-f965bf3a4683"}],"id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:09.000Z","lastModified":"2026-01-01T00:01:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtbc38a-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxluk18l-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.named-after-organization
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"detail":"displayName must be the name of an organization of the enterprise: octo-org, octo-docs-org, octo-labs-org","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"displayName must be the name of an organization of the enterprise: octo-org, octo-docs-org, octo-labs-org","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx5ma63t-ada@example.com"}],"externalId":"sp5mcwx5ma63t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ma63t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.patch-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx5ma63t-ada@example.com"}],"externalId":"sp5mcwx5ma63t-ada-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:01:03.000Z","lastModified":"2026-01-01T00:01:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ma63t-ada@example.com"}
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
    body: '{"displayName":"octo-org","members":[{"displayName":"Ada","value":"556746e3-7476-439f-8d3a-593a3731558f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.patch-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/556746e3-7476-439f-8d3a-593a3731558f","display":"sp5mcwx5ma63t-ada@example.com","value":"556746e3-7476-439f-8d3a-593a3731558f"}],"meta":{"created":"2026-01-01T00:01:04.000Z","lastModified":"2026-01-01T00:01:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.patch-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
    method: GET
  response:
    body: |
      {"displayName":"octo-org","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/556746e3-7476-439f-8d3a-593a3731558f","display":"sp5mcwx5ma63t-ada@example.com","value":"556746e3-7476-439f-8d3a-593a3731558f"}],"meta":{"created":"2026-01-01T00:01:04.000Z","lastModified":"2026-01-01T00:01:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"octo-docs-org"}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.patch-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
    method: PATCH
  response:
    body: |
      {"displayName":"octo-docs-org","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/556746e3-7476-439f-8d3a-593a3731558f","display":"sp5mcwx5ma63t-ada@example.com","value":"556746e3-7476-439f-8d3a-593a3731558f"}],"meta":{"created":"2026-01-01T00:01:04.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.patch-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
    method: GET
  response:
    body: |
      {"displayName":"octo-docs-org","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/556746e3-7476-439f-8d3a-593a3731558f","display":"sp5mcwx5ma63t-ada@example.com","value":"556746e3-7476-439f-8d3a-593a3731558f"}],"meta":{"created":"2026-01-01T00:01:04.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx52xkja-ada@example.com"}],"externalId":"sp5mcwx52xkja-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx52xkja-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx52xkja-ada@example.com"}],"externalId":"sp5mcwx52xkja-ada-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:19.000Z","lastModified":"2026-01-01T00:00:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx52xkja-ada@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx52xkja-ben@example.com"}],"externalId":"sp5mcwx52xkja-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx52xkja-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx52xkja-ben@example.com"}],"externalId":"sp5mcwx52xkja-ben-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:20.000Z","lastModified":"2026-01-01T00:00:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx52xkja-ben@example.com"}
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
    body: '{"displayName":"octo-org","members":[{"displayName":"Ada","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"sp5mcwx52xkja-ada@example.com","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: GET
  response:
    body: |
      {"displayName":"octo-org","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"sp5mcwx52xkja-ada@example.com","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"octo-org","members":[{"displayName":"Ben","value":"99081a5c-ab9a-4191-8b37-0918a7269856"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: PUT
  response:
    body: |
      {"displayName":"octo-org","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856","display":"sp5mcwx52xkja-ben@example.com","value":"99081a5c-ab9a-4191-8b37-0918a7269856"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: GET
  response:
    body: |
      {"displayName":"octo-org","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856","display":"sp5mcwx52xkja-ben@example.com","value":"99081a5c-ab9a-4191-8b37-0918a7269856"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"octo-org","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: PUT
  response:
    body: |
      {"displayName":"octo-org","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
    method: GET
  response:
    body: |
      {"displayName":"octo-org","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx955ofq-ada@example.com"}],"externalId":"sp5mcwx955ofq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx955ofq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx955ofq-ada@example.com"}],"externalId":"sp5mcwx955ofq-ada-ext","id":"9d46d658-562d-4741-9399-2c2e7bf9b4c9","meta":{"created":"2026-01-01T00:00:01.000Z","lastModified":"2026-01-01T00:00:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx955ofq-ada@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx955ofq-ben@example.com"}],"externalId":"sp5mcwx955ofq-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx955ofq-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx955ofq-ben@example.com"}],"externalId":"sp5mcwx955ofq-ben-ext","id":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","meta":{"created":"2026-01-01T00:00:02.000Z","lastModified":"2026-01-01T00:00:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx955ofq-ben@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx955ofq-cy@example.com"}],"externalId":"sp5mcwx955ofq-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx955ofq-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx955ofq-cy@example.com"}],"externalId":"sp5mcwx955ofq-cy-ext","id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","meta":{"created":"2026-01-01T00:00:03.000Z","lastModified":"2026-01-01T00:00:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx955ofq-cy@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx955ofq-di@example.com"}],"externalId":"sp5mcwx955ofq-di-ext","name":{"familyName":"Quill","givenName":"Di"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx955ofq-di@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx955ofq-di@example.com"}],"externalId":"sp5mcwx955ofq-di-ext","id":"bb0a5151-6249-4d4f-b80f-cbc18820811d","meta":{"created":"2026-01-01T00:00:04.000Z","lastModified":"2026-01-01T00:00:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Di"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx955ofq-di@example.com"}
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
    body: '{"displayName":"octo-org","members":[{"displayName":"Ada","value":"9d46d658-562d-4741-9399-2c2e7bf9b4c9"},{"displayName":"Ben","value":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd"},{"displayName":"Cy","value":"1c2e633f-0346-44a6-875d-f14171b9e6c2"},{"displayName":"Di","value":"bb0a5151-6249-4d4f-b80f-cbc18820811d"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","display":"sp5mcwx955ofq-ada@example.com","value":"9d46d658-562d-4741-9399-2c2e7bf9b4c9"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","display":"sp5mcwx955ofq-ben@example.com","value":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","display":"sp5mcwx955ofq-cy@example.com","value":"1c2e633f-0346-44a6-875d-f14171b9e6c2"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","display":"sp5mcwx955ofq-di@example.com","value":"bb0a5151-6249-4d4f-b80f-cbc18820811d"}],"meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"displayName":"octo-org","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/9d46d658-562d-4741-9399-2c2e7bf9b4c9","display":"sp5mcwx955ofq-ada@example.com","value":"9d46d658-562d-4741-9399-2c2e7bf9b4c9"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","display":"sp5mcwx955ofq-ben@example.com","value":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","display":"sp5mcwx955ofq-cy@example.com","value":"1c2e633f-0346-44a6-875d-f14171b9e6c2"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","display":"sp5mcwx955ofq-di@example.com","value":"bb0a5151-6249-4d4f-b80f-cbc18820811d"}],"meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      eq \"9d46d658-562d-4741-9399-2c2e7bf9b4c9\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: PATCH
  response:
    body: |
      {"displayName":"octo-org","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","display":"sp5mcwx955ofq-ben@example.com","value":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","display":"sp5mcwx955ofq-cy@example.com","value":"1c2e633f-0346-44a6-875d-f14171b9e6c2"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","display":"sp5mcwx955ofq-di@example.com","value":"bb0a5151-6249-4d4f-b80f-cbc18820811d"}],"meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"displayName":"octo-org","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/92857bdd-6b11-4bd4-9ba2-972a4a4bbadd","display":"sp5mcwx955ofq-ben@example.com","value":"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","display":"sp5mcwx955ofq-cy@example.com","value":"1c2e633f-0346-44a6-875d-f14171b9e6c2"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","display":"sp5mcwx955ofq-di@example.com","value":"bb0a5151-6249-4d4f-b80f-cbc18820811d"}],"meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      eq \"92857bdd-6b11-4bd4-9ba2-972a4a4bbadd\"]"},{"op":"remove","path":"members[value
      eq \"1c2e633f-0346-44a6-875d-f14171b9e6c2\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: PATCH
  response:
    body: |
      {"displayName":"octo-org","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","display":"sp5mcwx955ofq-di@example.com","value":"bb0a5151-6249-4d4f-b80f-cbc18820811d"}],"meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"displayName":"octo-org","id":"fad87a5e-92f6-4694-afd2-6ea839782e15","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","display":"sp5mcwx955ofq-di@example.com","value":"bb0a5151-6249-4d4f-b80f-cbc18820811d"}],"meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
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
    body: '{"displayName":"octo-org"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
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

---
version: 1
interactions:
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxx8qw22-ada-mail@example.com"}],"externalId":"sp5mcwxx8qw22-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx8qw22-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxx8qw22-ada-mail@example.com"}],"externalId":"sp5mcwxx8qw22-ada-ext","groups":[],"id":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","meta":{"created":"2026-01-01T00:00:13.000Z","lastModified":"2026-01-01T00:00:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx8qw22-ada@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxx8qw22-ben-mail@example.com"}],"externalId":"sp5mcwxx8qw22-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx8qw22-ben@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxx8qw22-ben-mail@example.com"}],"externalId":"sp5mcwxx8qw22-ben-ext","groups":[],"id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:14.000Z","lastModified":"2026-01-01T00:00:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx8qw22-ben@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxx8qw22-cy-mail@example.com"}],"externalId":"sp5mcwxx8qw22-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx8qw22-cy@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxx8qw22-cy-mail@example.com"}],"externalId":"sp5mcwxx8qw22-cy-ext","groups":[],"id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx8qw22-cy@example.com"}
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
      {"displayName":"octo-org","externalId":null,"id":"5bba64de-3625-48e9-a873-83fa148eb2ca","members":[],"meta":{"created":"2026-01-01T00:00:16.000Z","lastModified":"2026-01-01T00:00:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/5bba64de-3625-48e9-a873-83fa148eb2ca
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43"}]}]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/5bba64de-3625-48e9-a873-83fa148eb2ca
    method: PATCH
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"5bba64de-3625-48e9-a873-83fa148eb2ca","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","display":"sp5mcwxx8qw22-ada@example.com","value":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43"}],"meta":{"created":"2026-01-01T00:00:16.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/5bba64de-3625-48e9-a873-83fa148eb2ca
    method: GET
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"5bba64de-3625-48e9-a873-83fa148eb2ca","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","display":"sp5mcwxx8qw22-ada@example.com","value":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43"}],"meta":{"created":"2026-01-01T00:00:16.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db"},{"value":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec"}]}]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/5bba64de-3625-48e9-a873-83fa148eb2ca
    method: PATCH
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"5bba64de-3625-48e9-a873-83fa148eb2ca","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","display":"sp5mcwxx8qw22-ada@example.com","value":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","display":"sp5mcwxx8qw22-ben@example.com","value":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","display":"sp5mcwxx8qw22-cy@example.com","value":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec"}],"meta":{"created":"2026-01-01T00:00:16.000Z","lastModified":"2026-01-01T00:00:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/5bba64de-3625-48e9-a873-83fa148eb2ca
    method: GET
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"5bba64de-3625-48e9-a873-83fa148eb2ca","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","display":"sp5mcwxx8qw22-ada@example.com","value":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","display":"sp5mcwxx8qw22-ben@example.com","value":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","display":"sp5mcwxx8qw22-cy@example.com","value":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec"}],"meta":{"created":"2026-01-01T00:00:16.000Z","lastModified":"2026-01-01T00:00:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"octo-org","externalId":null,"id":"86108dce-7cec-461a-8734-12b74475507b","members":[],"meta":{"created":"2026-01-01T00:01:54.000Z","lastModified":"2026-01-01T00:01:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/86108dce-7cec-461a-8734-12b74475507b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.create
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/86108dce-7cec-461a-8734-12b74475507b
    method: GET
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"86108dce-7cec-461a-8734-12b74475507b","members":[],"meta":{"created":"2026-01-01T00:01:54.000Z","lastModified":"2026-01-01T00:01:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/86108dce-7cec-461a-8734-12b74475507b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxldqzwg-ada-mail@example.com"}],"externalId":"sp5mcwxldqzwg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxldqzwg-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxldqzwg-ada-mail@example.com"}],"externalId":"sp5mcwxldqzwg-ada-ext","groups":[],"id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:01:03.000Z","lastModified":"2026-01-01T00:01:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxldqzwg-ada@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxldqzwg-ben-mail@example.com"}],"externalId":"sp5mcwxldqzwg-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxldqzwg-ben@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxldqzwg-ben-mail@example.com"}],"externalId":"sp5mcwxldqzwg-ben-ext","groups":[],"id":"556746e3-7476-439f-8d3a-593a3731558f","meta":{"created":"2026-01-01T00:01:04.000Z","lastModified":"2026-01-01T00:01:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxldqzwg-ben@example.com"}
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
    body: '{"displayName":"octo-org","members":[{"value":"3038de12-0f78-43e6-a8ae-51092f021de0"},{"value":"556746e3-7476-439f-8d3a-593a3731558f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"octo-org","externalId":null,"id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","display":"sp5mcwxldqzwg-ada@example.com","value":"3038de12-0f78-43e6-a8ae-51092f021de0"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/556746e3-7476-439f-8d3a-593a3731558f","display":"sp5mcwxldqzwg-ben@example.com","value":"556746e3-7476-439f-8d3a-593a3731558f"}],"meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-enterprise-2020.groups.create-with-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
    method: GET
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","display":"sp5mcwxldqzwg-ada@example.com","value":"3038de12-0f78-43e6-a8ae-51092f021de0"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/556746e3-7476-439f-8d3a-593a3731558f","display":"sp5mcwxldqzwg-ben@example.com","value":"556746e3-7476-439f-8d3a-593a3731558f"}],"meta":{"created":"2026-01-01T00:01:05.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxi567ka-ada-mail@example.com"}],"externalId":"sp5mcwxi567ka-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi567ka-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxi567ka-ada-mail@example.com"}],"externalId":"sp5mcwxi567ka-ada-ext","groups":[],"id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:34.000Z","lastModified":"2026-01-01T00:00:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi567ka-ada@example.com"}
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
    body: '{"displayName":"octo-org","members":[{"value":"7ad1417d-e129-4b1e-bbaa-9754e461f352"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"octo-org","externalId":null,"id":"d894365d-a688-4991-933d-70a5fc40fd61","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","display":"sp5mcwxi567ka-ada@example.com","value":"7ad1417d-e129-4b1e-bbaa-9754e461f352"}],"meta":{"created":"2026-01-01T00:00:35.000Z","lastModified":"2026-01-01T00:00:35.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61
    method: GET
  response:
    body: |
      {"detail":"there is no Group with the id \"d894365d-a688-4991-933d-70a5fc40fd61\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"d894365d-a688-4991-933d-70a5fc40fd61\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxi567ka-ada-mail@example.com"}],"externalId":"sp5mcwxi567ka-ada-ext","groups":[],"id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:34.000Z","lastModified":"2026-01-01T00:00:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi567ka-ada@example.com"}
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
      {"displayName":"octo-org","externalId":null,"id":"359b478e-5da3-4f97-b973-f965bf3a4683","members":[],"meta":{"created":"2026-01-01T00:01:09.000Z","lastModified":"2026-01-01T00:01:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtbc38a-ada-mail@example.com"}],"externalId":"sp5mcwxtbc38a-ada-ext","groups":[{"value":"359b478e-5da3-4f97-b973-f965bf3a4683"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtbc38a-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtbc38a-ada-mail@example.com"}],"externalId":"sp5mcwxtbc38a-ada-ext","groups":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683","display":"octo-org","value":"359b478e-5da3-4f97-b973-f965bf3a4683"}],"id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtbc38a-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/9823537a-7593-4ba6-94ad-7ab45594450b
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtbc38a-ada-mail@example.com"}],"externalId":"sp5mcwxtbc38a-ada-ext","groups":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683","display":"octo-org","value":"359b478e-5da3-4f97-b973-f965bf3a4683"}],"id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtbc38a-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"octo-org","members":[{"display":"Ada"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.member-requires-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"detail":"each of members needs value","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"each of members needs value","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx5ma63t-ada-mail@example.com"}],"externalId":"sp5mcwx5ma63t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ma63t-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx5ma63t-ada-mail@example.com"}],"externalId":"sp5mcwx5ma63t-ada-ext","groups":[],"id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:56.000Z","lastModified":"2026-01-01T00:00:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ma63t-ada@example.com"}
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
    body: '{"displayName":"octo-org","members":[{"value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"octo-org","externalId":null,"id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","display":"sp5mcwx5ma63t-ada@example.com","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"meta":{"created":"2026-01-01T00:00:57.000Z","lastModified":"2026-01-01T00:00:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de
      Server:
      - scimproof
    status: Created
    code: 201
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de
    method: PATCH
  response:
    body: |
      {"displayName":"octo-docs-org","externalId":null,"id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","display":"sp5mcwx5ma63t-ada@example.com","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"meta":{"created":"2026-01-01T00:00:57.000Z","lastModified":"2026-01-01T00:00:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de
    method: GET
  response:
    body: |
      {"displayName":"octo-docs-org","externalId":null,"id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","display":"sp5mcwx5ma63t-ada@example.com","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"meta":{"created":"2026-01-01T00:00:57.000Z","lastModified":"2026-01-01T00:00:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx52xkja-ada-mail@example.com"}],"externalId":"sp5mcwx52xkja-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx52xkja-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx52xkja-ada-mail@example.com"}],"externalId":"sp5mcwx52xkja-ada-ext","groups":[],"id":"1c2e633f-0346-44a6-875d-f14171b9e6c2","meta":{"created":"2026-01-01T00:00:05.000Z","lastModified":"2026-01-01T00:00:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx52xkja-ada@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx52xkja-ben-mail@example.com"}],"externalId":"sp5mcwx52xkja-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx52xkja-ben@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx52xkja-ben-mail@example.com"}],"externalId":"sp5mcwx52xkja-ben-ext","groups":[],"id":"bb0a5151-6249-4d4f-b80f-cbc18820811d","meta":{"created":"2026-01-01T00:00:06.000Z","lastModified":"2026-01-01T00:00:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx52xkja-ben@example.com"}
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
    body: '{"displayName":"octo-org","members":[{"value":"1c2e633f-0346-44a6-875d-f14171b9e6c2"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"octo-org","externalId":null,"id":"fad87a5e-92f6-4694-afd2-6ea839782e15","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","display":"sp5mcwx52xkja-ada@example.com","value":"1c2e633f-0346-44a6-875d-f14171b9e6c2"}],"meta":{"created":"2026-01-01T00:00:07.000Z","lastModified":"2026-01-01T00:00:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-enterprise-2020.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"fad87a5e-92f6-4694-afd2-6ea839782e15","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/1c2e633f-0346-44a6-875d-f14171b9e6c2","display":"sp5mcwx52xkja-ada@example.com","value":"1c2e633f-0346-44a6-875d-f14171b9e6c2"}],"meta":{"created":"2026-01-01T00:00:07.000Z","lastModified":"2026-01-01T00:00:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"octo-org","members":[{"value":"bb0a5151-6249-4d4f-b80f-cbc18820811d"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: PUT
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"fad87a5e-92f6-4694-afd2-6ea839782e15","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","display":"sp5mcwx52xkja-ben@example.com","value":"bb0a5151-6249-4d4f-b80f-cbc18820811d"}],"meta":{"created":"2026-01-01T00:00:07.000Z","lastModified":"2026-01-01T00:00:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"fad87a5e-92f6-4694-afd2-6ea839782e15","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/bb0a5151-6249-4d4f-b80f-cbc18820811d","display":"sp5mcwx52xkja-ben@example.com","value":"bb0a5151-6249-4d4f-b80f-cbc18820811d"}],"meta":{"created":"2026-01-01T00:00:07.000Z","lastModified":"2026-01-01T00:00:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: PUT
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"fad87a5e-92f6-4694-afd2-6ea839782e15","members":[],"meta":{"created":"2026-01-01T00:00:07.000Z","lastModified":"2026-01-01T00:00:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15
    method: GET
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"fad87a5e-92f6-4694-afd2-6ea839782e15","members":[],"meta":{"created":"2026-01-01T00:00:07.000Z","lastModified":"2026-01-01T00:00:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fad87a5e-92f6-4694-afd2-6ea839782e15","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-enterprise-2020.groups.put-requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"f87d1663-ffeb-4e49-af53-c12203d74da9","members":[],"meta":{"created":"2026-01-01T00:02:30.000Z","lastModified":"2026-01-01T00:02:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/f87d1663-ffeb-4e49-af53-c12203d74da9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/f87d1663-ffeb-4e49-af53-c12203d74da9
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
      - github-enterprise-2020.groups.put-requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/f87d1663-ffeb-4e49-af53-c12203d74da9
    method: GET
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"f87d1663-ffeb-4e49-af53-c12203d74da9","members":[],"meta":{"created":"2026-01-01T00:02:30.000Z","lastModified":"2026-01-01T00:02:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/f87d1663-ffeb-4e49-af53-c12203d74da9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-enterprise-2020.groups.put-requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/f87d1663-ffeb-4e49-af53-c12203d74da9
    method: PUT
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.put-requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/f87d1663-ffeb-4e49-af53-c12203d74da9
    method: GET
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"f87d1663-ffeb-4e49-af53-c12203d74da9","members":[],"meta":{"created":"2026-01-01T00:02:30.000Z","lastModified":"2026-01-01T00:02:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/f87d1663-ffeb-4e49-af53-c12203d74da9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-enterprise-2020.groups.put-requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f","members":[],"meta":{"created":"2026-01-01T00:02:28.000Z","lastModified":"2026-01-01T00:02:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/3879d28c-6c8c-4033-9c0d-19e4dd1f167f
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
      - github-enterprise-2020.groups.put-requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3879d28c-6c8c-4033-9c0d-19e4dd1f167f
    method: GET
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f","members":[],"meta":{"created":"2026-01-01T00:02:28.000Z","lastModified":"2026-01-01T00:02:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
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
      - github-enterprise-2020.groups.put-requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3879d28c-6c8c-4033-9c0d-19e4dd1f167f
    method: PUT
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.put-requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3879d28c-6c8c-4033-9c0d-19e4dd1f167f
    method: GET
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f","members":[],"meta":{"created":"2026-01-01T00:02:28.000Z","lastModified":"2026-01-01T00:02:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx955ofq-ada-mail@example.com"}],"externalId":"sp5mcwx955ofq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx955ofq-ada@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx955ofq-ada-mail@example.com"}],"externalId":"sp5mcwx955ofq-ada-ext","groups":[],"id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:27.000Z","lastModified":"2026-01-01T00:00:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx955ofq-ada@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx955ofq-ben-mail@example.com"}],"externalId":"sp5mcwx955ofq-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx955ofq-ben@example.com"}'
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
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx955ofq-ben-mail@example.com"}],"externalId":"sp5mcwx955ofq-ben-ext","groups":[],"id":"fc415046-512b-4e91-8c04-e353ea6c6722","meta":{"created":"2026-01-01T00:00:28.000Z","lastModified":"2026-01-01T00:00:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx955ofq-ben@example.com"}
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
    body: '{"displayName":"octo-org","members":[{"value":"b8717601-927b-4b22-ad79-dee8f55b94dc"},{"value":"fc415046-512b-4e91-8c04-e353ea6c6722"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"octo-org","externalId":null,"id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"sp5mcwx955ofq-ada@example.com","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/fc415046-512b-4e91-8c04-e353ea6c6722","display":"sp5mcwx955ofq-ben@example.com","value":"fc415046-512b-4e91-8c04-e353ea6c6722"}],"meta":{"created":"2026-01-01T00:00:29.000Z","lastModified":"2026-01-01T00:00:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23
    method: GET
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"sp5mcwx955ofq-ada@example.com","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/fc415046-512b-4e91-8c04-e353ea6c6722","display":"sp5mcwx955ofq-ben@example.com","value":"fc415046-512b-4e91-8c04-e353ea6c6722"}],"meta":{"created":"2026-01-01T00:00:29.000Z","lastModified":"2026-01-01T00:00:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      eq \"b8717601-927b-4b22-ad79-dee8f55b94dc\"]"}]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23
    method: PATCH
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/fc415046-512b-4e91-8c04-e353ea6c6722","display":"sp5mcwx955ofq-ben@example.com","value":"fc415046-512b-4e91-8c04-e353ea6c6722"}],"meta":{"created":"2026-01-01T00:00:29.000Z","lastModified":"2026-01-01T00:00:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23
    method: GET
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/fc415046-512b-4e91-8c04-e353ea6c6722","display":"sp5mcwx955ofq-ben@example.com","value":"fc415046-512b-4e91-8c04-e353ea6c6722"}],"meta":{"created":"2026-01-01T00:00:29.000Z","lastModified":"2026-01-01T00:00:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxakaps4-ada-mail@example.com"}],"externalId":"sp5mcwxakaps4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxakaps4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.takes-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxakaps4-ada-mail@example.com"}],"externalId":"sp5mcwxakaps4-ada-ext","groups":[],"id":"0d89e446-73ab-4428-a244-ec0b942ab5df","meta":{"created":"2026-01-01T00:01:42.000Z","lastModified":"2026-01-01T00:01:42.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxakaps4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxakaps4-ben-mail@example.com"}],"externalId":"sp5mcwxakaps4-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxakaps4-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.takes-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxakaps4-ben-mail@example.com"}],"externalId":"sp5mcwxakaps4-ben-ext","groups":[],"id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","meta":{"created":"2026-01-01T00:01:43.000Z","lastModified":"2026-01-01T00:01:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxakaps4-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"octo-org","members":[{"value":"0d89e446-73ab-4428-a244-ec0b942ab5df"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.takes-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/0d89e446-73ab-4428-a244-ec0b942ab5df","display":"sp5mcwxakaps4-ada@example.com","value":"0d89e446-73ab-4428-a244-ec0b942ab5df"}],"meta":{"created":"2026-01-01T00:01:44.000Z","lastModified":"2026-01-01T00:01:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: '{"displayName":"octo-org","members":[{"value":"8f6c5cd1-c035-47fb-8d72-526aa4908017"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.takes-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/85605ec8-a8b0-4d18-8e9e-d1dbb517c807
    method: PUT
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","display":"sp5mcwxakaps4-ben@example.com","value":"8f6c5cd1-c035-47fb-8d72-526aa4908017"}],"meta":{"created":"2026-01-01T00:01:44.000Z","lastModified":"2026-01-01T00:01:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"0d89e446-73ab-4428-a244-ec0b942ab5df"}]}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.takes-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/85605ec8-a8b0-4d18-8e9e-d1dbb517c807
    method: PATCH
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","display":"sp5mcwxakaps4-ben@example.com","value":"8f6c5cd1-c035-47fb-8d72-526aa4908017"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/0d89e446-73ab-4428-a244-ec0b942ab5df","display":"sp5mcwxakaps4-ada@example.com","value":"0d89e446-73ab-4428-a244-ec0b942ab5df"}],"meta":{"created":"2026-01-01T00:01:44.000Z","lastModified":"2026-01-01T00:01:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-enterprise-2020.groups.user-put-joins
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","members":[],"meta":{"created":"2026-01-01T00:00:38.000Z","lastModified":"2026-01-01T00:00:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtn97vh-ada-mail@example.com"}],"externalId":"sp5mcwxtn97vh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtn97vh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.user-put-joins
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtn97vh-ada-mail@example.com"}],"externalId":"sp5mcwxtn97vh-ada-ext","groups":[],"id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:39.000Z","lastModified":"2026-01-01T00:00:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtn97vh-ada@example.com"}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.user-put-joins
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtn97vh-ada-mail@example.com"}],"externalId":"sp5mcwxtn97vh-ada-ext","groups":[],"id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:39.000Z","lastModified":"2026-01-01T00:00:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtn97vh-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtn97vh-ada-mail@example.com"}],"externalId":"sp5mcwxtn97vh-ada-ext","groups":[{"value":"4b984606-03fc-4cdc-9f8b-23a19090eac4"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtn97vh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.user-put-joins
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
    method: PUT
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtn97vh-ada-mail@example.com"}],"externalId":"sp5mcwxtn97vh-ada-ext","groups":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4","display":"octo-org","value":"4b984606-03fc-4cdc-9f8b-23a19090eac4"}],"id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:39.000Z","lastModified":"2026-01-01T00:00:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtn97vh-ada@example.com"}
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
      - github-enterprise-2020.groups.user-put-joins
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtn97vh-ada-mail@example.com"}],"externalId":"sp5mcwxtn97vh-ada-ext","groups":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4","display":"octo-org","value":"4b984606-03fc-4cdc-9f8b-23a19090eac4"}],"id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:39.000Z","lastModified":"2026-01-01T00:00:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtn97vh-ada@example.com"}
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
      - github-enterprise-2020.groups.user-put-leaves
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"octo-org","externalId":null,"id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","members":[],"meta":{"created":"2026-01-01T00:00:44.000Z","lastModified":"2026-01-01T00:00:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx68k13j-ada-mail@example.com"}],"externalId":"sp5mcwx68k13j-ada-ext","groups":[{"value":"abe7f437-1e9b-4e69-b613-7e6ce5693359"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx68k13j-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.user-put-leaves
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx68k13j-ada-mail@example.com"}],"externalId":"sp5mcwx68k13j-ada-ext","groups":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Groups/abe7f437-1e9b-4e69-b613-7e6ce5693359","display":"octo-org","value":"abe7f437-1e9b-4e69-b613-7e6ce5693359"}],"id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:45.000Z","lastModified":"2026-01-01T00:00:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx68k13j-ada@example.com"}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.user-put-leaves
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx68k13j-ada-mail@example.com"}],"externalId":"sp5mcwx68k13j-ada-ext","groups":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Groups/abe7f437-1e9b-4e69-b613-7e6ce5693359","display":"octo-org","value":"abe7f437-1e9b-4e69-b613-7e6ce5693359"}],"id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:45.000Z","lastModified":"2026-01-01T00:00:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx68k13j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx68k13j-ada-mail@example.com"}],"externalId":"sp5mcwx68k13j-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx68k13j-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.groups.user-put-leaves
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: PUT
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx68k13j-ada-mail@example.com"}],"externalId":"sp5mcwx68k13j-ada-ext","groups":[],"id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:45.000Z","lastModified":"2026-01-01T00:00:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx68k13j-ada@example.com"}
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
      - github-enterprise-2020.groups.user-put-leaves
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx68k13j-ada-mail@example.com"}],"externalId":"sp5mcwx68k13j-ada-ext","groups":[],"id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:45.000Z","lastModified":"2026-01-01T00:00:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx68k13j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s

---
version: 1
interactions:
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxwmluut-ada@example.com"}],"externalId":"sp5mcwxwmluut-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmluut-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.deactivate.patch-deletes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxwmluut-ada@example.com"}],"externalId":"sp5mcwxwmluut-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:01:00.000Z","lastModified":"2026-01-01T00:01:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmluut-ada@example.com"}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.deactivate.patch-deletes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxwmluut-ada@example.com"}],"externalId":"sp5mcwxwmluut-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:01:00.000Z","lastModified":"2026-01-01T00:01:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmluut-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.deactivate.patch-deletes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0
    method: PATCH
  response:
    body: |
      {"active":false,"emails":[{"primary":true,"type":"work","value":"sp5mcwxwmluut-ada@example.com"}],"externalId":"sp5mcwxwmluut-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:01:00.000Z","lastModified":"2026-01-01T00:01:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmluut-ada@example.com"}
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
      - github-enterprise-2020.deactivate.patch-deletes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"3038de12-0f78-43e6-a8ae-51092f021de0\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"3038de12-0f78-43e6-a8ae-51092f021de0\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxt4forl-ada@example.com"}],"externalId":"sp5mcwxt4forl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt4forl-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.deactivate.put-deletes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxt4forl-ada@example.com"}],"externalId":"sp5mcwxt4forl-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:57.000Z","lastModified":"2026-01-01T00:00:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt4forl-ada@example.com"}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.deactivate.put-deletes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxt4forl-ada@example.com"}],"externalId":"sp5mcwxt4forl-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:57.000Z","lastModified":"2026-01-01T00:00:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt4forl-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"emails":[{"primary":true,"type":"work","value":"sp5mcwxt4forl-ada@example.com"}],"externalId":"sp5mcwxt4forl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt4forl-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.deactivate.put-deletes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: PUT
  response:
    body: |
      {"active":false,"emails":[{"primary":true,"type":"work","value":"sp5mcwxt4forl-ada@example.com"}],"externalId":"sp5mcwxt4forl-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:57.000Z","lastModified":"2026-01-01T00:00:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt4forl-ada@example.com"}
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
      - github-enterprise-2020.deactivate.put-deletes
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"80052bc4-db45-4a53-a686-7e13c4796a02\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"80052bc4-db45-4a53-a686-7e13c4796a02\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxv6jovy-ada@example.com"}],"externalId":"sp5mcwxv6jovy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv6jovy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.users.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxv6jovy-ada@example.com"}],"externalId":"sp5mcwxv6jovy-ada-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","meta":{"created":"2026-01-01T00:00:37.000Z","lastModified":"2026-01-01T00:00:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv6jovy-ada@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxv6jovy-ben@example.com"}],"externalId":"sp5mcwxv6jovy-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv6jovy-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.users.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxv6jovy-ben@example.com"}],"externalId":"sp5mcwxv6jovy-ben-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","meta":{"created":"2026-01-01T00:00:38.000Z","lastModified":"2026-01-01T00:00:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv6jovy-ben@example.com"}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.users.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d894365d-a688-4991-933d-70a5fc40fd61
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
      - github-enterprise-2020.users.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d894365d-a688-4991-933d-70a5fc40fd61
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"d894365d-a688-4991-933d-70a5fc40fd61\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"d894365d-a688-4991-933d-70a5fc40fd61\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
      - github-enterprise-2020.users.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxv6jovy-ben@example.com"}],"externalId":"sp5mcwxv6jovy-ben-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","meta":{"created":"2026-01-01T00:00:38.000Z","lastModified":"2026-01-01T00:00:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv6jovy-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyu8lt8-ada@example.com"}],"externalId":"sp5mcwxyu8lt8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyu8lt8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.users.deleted-for-good
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyu8lt8-ada@example.com"}],"externalId":"sp5mcwxyu8lt8-ada-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","meta":{"created":"2026-01-01T00:01:45.000Z","lastModified":"2026-01-01T00:01:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyu8lt8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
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
      - github-enterprise-2020.users.deleted-for-good
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":true}}]}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-enterprise-2020.users.deleted-for-good
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
    method: PATCH
  response:
    body: |
      {"detail":"there is no User with the id \"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s

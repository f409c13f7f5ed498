---
version: 1
interactions:
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx453itm-ada-mail@example.com"}],"externalId":"sp5mcwx453itm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx453itm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.filter.emails
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx453itm-ada-mail@example.com"}],"externalId":"sp5mcwx453itm-ada-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:39.000Z","lastModified":"2026-01-01T00:00:39.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx453itm-ada@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"xsp5mcwx453itm-ada-mail@example.com"}],"externalId":"sp5mcwx453itm-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx453itm-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.filter.emails
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"xsp5mcwx453itm-ada-mail@example.com"}],"externalId":"sp5mcwx453itm-ben-ext","id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:40.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx453itm-ben@example.com"}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.filter.emails
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=emails%20eq%20%22sp5mcwx453itm-ada-mail%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx453itm-ada-mail@example.com"}],"externalId":"sp5mcwx453itm-ada-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:39.000Z","lastModified":"2026-01-01T00:00:39.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx453itm-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"26fef57bd997656d"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx8hpm7u-ada-mail@example.com"}],"externalId":"sp5mcwx8hpm7u-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8hpm7u-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.filter.external-id
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx8hpm7u-ada-mail@example.com"}],"externalId":"sp5mcwx8hpm7u-ada-ext","id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:17.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8hpm7u-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx8hpm7u-ben-mail@example.com"}],"externalId":"sp5mcwx8hpm7u-ada-ext2","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8hpm7u-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.filter.external-id
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx8hpm7u-ben-mail@example.com"}],"externalId":"sp5mcwx8hpm7u-ada-ext2","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:18.000Z","lastModified":"2026-01-01T00:00:18.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8hpm7u-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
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
      - github-org-2020.filter.external-id
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=externalId%20eq%20%22sp5mcwx8hpm7u-ada-ext%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx8hpm7u-ada-mail@example.com"}],"externalId":"sp5mcwx8hpm7u-ada-ext","id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:17.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8hpm7u-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"9f09b09da6664952"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyg80mq-ada-mail@example.com"}],"externalId":"sp5mcwxyg80mq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyg80mq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.filter.id
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyg80mq-ada-mail@example.com"}],"externalId":"sp5mcwxyg80mq-ada-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyg80mq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyg80mq-ben-mail@example.com"}],"externalId":"sp5mcwxyg80mq-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyg80mq-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.filter.id
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyg80mq-ben-mail@example.com"}],"externalId":"sp5mcwxyg80mq-ben-ext","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:32.000Z","lastModified":"2026-01-01T00:00:32.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyg80mq-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352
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
      - github-org-2020.filter.id
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=id%20eq%20%2289b6c2bd-736a-4dfb-88bd-1e2d43d17c23%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxyg80mq-ada-mail@example.com"}],"externalId":"sp5mcwxyg80mq-ada-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyg80mq-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"20686188c6de5c3a"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxcme0t4-ada-mail@example.com"}],"externalId":"sp5mcwxcme0t4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcme0t4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.filter.username
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxcme0t4-ada-mail@example.com"}],"externalId":"sp5mcwxcme0t4-ada-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","meta":{"created":"2026-01-01T00:00:35.000Z","lastModified":"2026-01-01T00:00:35.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcme0t4-ada@example.com"}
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxcme0t4-ben-mail@example.com"}],"externalId":"sp5mcwxcme0t4-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"xsp5mcwxcme0t4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.filter.username
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxcme0t4-ben-mail@example.com"}],"externalId":"sp5mcwxcme0t4-ben-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","meta":{"created":"2026-01-01T00:00:36.000Z","lastModified":"2026-01-01T00:00:36.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"xsp5mcwxcme0t4-ada@example.com"}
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
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.filter.username
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwxcme0t4-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxcme0t4-ada-mail@example.com"}],"externalId":"sp5mcwxcme0t4-ada-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","meta":{"created":"2026-01-01T00:00:35.000Z","lastModified":"2026-01-01T00:00:35.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcme0t4-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"e13cb0f8a434ccee"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtnaxzy-ada-mail@example.com"}],"externalId":"sp5mcwxtnaxzy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtnaxzy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.list.new-user
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtnaxzy-ada-mail@example.com"}],"externalId":"sp5mcwxtnaxzy-ada-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:01:07.000Z","lastModified":"2026-01-01T00:01:07.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtnaxzy-ada@example.com"}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.list.new-user
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwxtnaxzy-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxtnaxzy-ada-mail@example.com"}],"externalId":"sp5mcwxtnaxzy-ada-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","meta":{"created":"2026-01-01T00:01:07.000Z","lastModified":"2026-01-01T00:01:07.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtnaxzy-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"7e8b87eabdf48c67"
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
      - github-org-2020.list.no-match
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwxa6897f-nobody%22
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7q2q2z-ada-mail@example.com"}],"externalId":"sp5mcwx7q2q2z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7q2q2z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.paging.users
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7q2q2z-ada-mail@example.com"}],"externalId":"sp5mcwx7q2q2z-ada-ext","id":"86108dce-7cec-461a-8734-12b74475507b","meta":{"created":"2026-01-01T00:01:41.000Z","lastModified":"2026-01-01T00:01:41.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/86108dce-7cec-461a-8734-12b74475507b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7q2q2z-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/86108dce-7cec-461a-8734-12b74475507b
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7q2q2z-ben-mail@example.com"}],"externalId":"sp5mcwx7q2q2z-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7q2q2z-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.paging.users
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7q2q2z-ben-mail@example.com"}],"externalId":"sp5mcwx7q2q2z-ben-ext","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","meta":{"created":"2026-01-01T00:01:42.000Z","lastModified":"2026-01-01T00:01:42.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7q2q2z-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3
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
      - github-org-2020.paging.users
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=2
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7q2q2z-ada-mail@example.com"}],"externalId":"sp5mcwx7q2q2z-ada-ext","id":"86108dce-7cec-461a-8734-12b74475507b","meta":{"created":"2026-01-01T00:01:41.000Z","lastModified":"2026-01-01T00:01:41.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/86108dce-7cec-461a-8734-12b74475507b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7q2q2z-ada@example.com"},{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7q2q2z-ben-mail@example.com"}],"externalId":"sp5mcwx7q2q2z-ben-ext","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","meta":{"created":"2026-01-01T00:01:42.000Z","lastModified":"2026-01-01T00:01:42.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7q2q2z-ben@example.com"}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"497cbbb12a2db1af"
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
      - github-org-2020.paging.users
    url: http://localhost/scim/v2/organizations/octo-org/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7q2q2z-ada-mail@example.com"}],"externalId":"sp5mcwx7q2q2z-ada-ext","id":"86108dce-7cec-461a-8734-12b74475507b","meta":{"created":"2026-01-01T00:01:41.000Z","lastModified":"2026-01-01T00:01:41.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/86108dce-7cec-461a-8734-12b74475507b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7q2q2z-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"44707ab5260b4832"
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
      - github-org-2020.paging.users
    url: http://localhost/scim/v2/organizations/octo-org/Users?startIndex=2&count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwx7q2q2z-ben-mail@example.com"}],"externalId":"sp5mcwx7q2q2z-ben-ext","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","meta":{"created":"2026-01-01T00:01:42.000Z","lastModified":"2026-01-01T00:01:42.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7q2q2z-ben@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"c3d529bab74b3f6c"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbwkgtk-ada-mail@example.com"}],"externalId":"sp5mcwxbwkgtk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbwkgtk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.get
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbwkgtk-ada-mail@example.com"}],"externalId":"sp5mcwxbwkgtk-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:27.000Z","lastModified":"2026-01-01T00:00:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbwkgtk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbwkgtk-ben-mail@example.com"}],"externalId":"sp5mcwxbwkgtk-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbwkgtk-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.get
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbwkgtk-ben-mail@example.com"}],"externalId":"sp5mcwxbwkgtk-ben-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","meta":{"created":"2026-01-01T00:00:28.000Z","lastModified":"2026-01-01T00:00:28.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbwkgtk-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/fc415046-512b-4e91-8c04-e353ea6c6722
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
      - github-org-2020.users.get
    url: http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
    method: GET
  response:
    body: |
      {"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxbwkgtk-ada-mail@example.com"}],"externalId":"sp5mcwxbwkgtk-ada-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:27.000Z","lastModified":"2026-01-01T00:00:27.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbwkgtk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"28b414eb8099d210"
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
      - github-org-2020.users.unknown-id
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-b156b01e99be
    method: GET
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-b156b01e99be\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-b156b01e99be\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxwn6tsl-ada-mail@example.com"}],"externalId":"sp5mcwxwn6tsl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwn6tsl-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.unknown-id
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-b156b01e99be
    method: PUT
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-b156b01e99be\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-b156b01e99be\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
      - application/vnd.github.v3+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org-2020.users.unknown-id
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-b156b01e99be
    method: PATCH
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-b156b01e99be\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-b156b01e99be\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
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
      - github-org-2020.users.unknown-id
    url: http://localhost/scim/v2/organizations/octo-org/Users/2beb8af6-f0fe-4000-8000-b156b01e99be
    method: DELETE
  response:
    body: |
      {"detail":"there is no User with the id \"2beb8af6-f0fe-4000-8000-b156b01e99be\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-b156b01e99be\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":404}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s

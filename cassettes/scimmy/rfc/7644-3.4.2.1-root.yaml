---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwxn7rznj-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.root
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9e133cc4-4588-4e58-9d87-9a7fc9b447eb","meta":{"resourceType":"Group","created":"2026-12-24T22:35:07.332Z","lastModified":"2026-12-24T22:35:07.332Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9e133cc4-4588-4e58-9d87-9a7fc9b447eb"},"displayName":"sp5mcwxn7rznj-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxn7rznj-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxn7rznj-ada.mail@example.com"}],"externalId":"sp5mcwxn7rznj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn7rznj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.root
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c030928-6f66-497e-bcef-009c2d13af94","externalId":"sp5mcwxn7rznj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.362Z","lastModified":"2026-12-24T22:35:07.362Z","location":"http://127.0.0.1:43367/scim/v2/Users/7c030928-6f66-497e-bcef-009c2d13af94"},"userName":"sp5mcwxn7rznj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn7rznj-ops","active":true,"emails":[{"value":"sp5mcwxn7rznj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.list.root
    url: http://127.0.0.1:43367/scim/v2/Users/7c030928-6f66-497e-bcef-009c2d13af94
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c030928-6f66-497e-bcef-009c2d13af94","externalId":"sp5mcwxn7rznj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.362Z","lastModified":"2026-12-24T22:35:07.362Z","location":"http://127.0.0.1:43367/scim/v2/Users/7c030928-6f66-497e-bcef-009c2d13af94"},"userName":"sp5mcwxn7rznj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn7rznj-ops","active":true,"emails":[{"value":"sp5mcwxn7rznj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.list.root
    url: http://127.0.0.1:43367/scim/v2/?filter=displayName%20eq%20%22sp5mcwxn7rznj-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Endpoint
      Not Found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxomaem5-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e6d53a99-30e2-471e-ac95-047a2992abd6","meta":{"resourceType":"Group","created":"2026-12-24T22:35:10.474Z","lastModified":"2026-12-24T22:35:10.474Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e6d53a99-30e2-471e-ac95-047a2992abd6"},"displayName":"sp5mcwxomaem5-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxomaem5-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxomaem5-ada.mail@example.com"}],"externalId":"sp5mcwxomaem5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxomaem5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42319af8-f782-4bdb-9496-71079ebcb6ee","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.478Z","lastModified":"2026-12-24T22:35:10.478Z","location":"http://127.0.0.1:43367/scim/v2/Users/42319af8-f782-4bdb-9496-71079ebcb6ee"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.search.root
    url: http://127.0.0.1:43367/scim/v2/Users/42319af8-f782-4bdb-9496-71079ebcb6ee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42319af8-f782-4bdb-9496-71079ebcb6ee","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.478Z","lastModified":"2026-12-24T22:35:10.478Z","location":"http://127.0.0.1:43367/scim/v2/Users/42319af8-f782-4bdb-9496-71079ebcb6ee"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],
       "filter": "displayName eq \"sp5mcwxomaem5-ops\""}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root
    url: http://127.0.0.1:43367/scim/v2/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42319af8-f782-4bdb-9496-71079ebcb6ee","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.478Z","lastModified":"2026-12-24T22:35:10.478Z","location":"http://127.0.0.1:43367/scim/v2/Users/42319af8-f782-4bdb-9496-71079ebcb6ee"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e6d53a99-30e2-471e-ac95-047a2992abd6","meta":{"resourceType":"Group","created":"2026-12-24T22:35:10.474Z","lastModified":"2026-12-24T22:35:10.474Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e6d53a99-30e2-471e-ac95-047a2992abd6"},"displayName":"sp5mcwxomaem5-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxn3uk6o-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root-resource-type
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"23eaaf6b-b228-47cd-a4c9-25f8758ac0a4","meta":{"resourceType":"Group","created":"2026-12-24T22:35:10.498Z","lastModified":"2026-12-24T22:35:10.498Z","location":"http://127.0.0.1:43367/scim/v2/Groups/23eaaf6b-b228-47cd-a4c9-25f8758ac0a4"},"displayName":"sp5mcwxn3uk6o-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxn3uk6o-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxn3uk6o-ada.mail@example.com"}],"externalId":"sp5mcwxn3uk6o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn3uk6o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root-resource-type
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"439073ba-0502-41b6-ba81-51d97adff1b5","externalId":"sp5mcwxn3uk6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.499Z","lastModified":"2026-12-24T22:35:10.499Z","location":"http://127.0.0.1:43367/scim/v2/Users/439073ba-0502-41b6-ba81-51d97adff1b5"},"userName":"sp5mcwxn3uk6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn3uk6o-ops","active":true,"emails":[{"value":"sp5mcwxn3uk6o-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.search.root-resource-type
    url: http://127.0.0.1:43367/scim/v2/Users/439073ba-0502-41b6-ba81-51d97adff1b5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"439073ba-0502-41b6-ba81-51d97adff1b5","externalId":"sp5mcwxn3uk6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.499Z","lastModified":"2026-12-24T22:35:10.499Z","location":"http://127.0.0.1:43367/scim/v2/Users/439073ba-0502-41b6-ba81-51d97adff1b5"},"userName":"sp5mcwxn3uk6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn3uk6o-ops","active":true,"emails":[{"value":"sp5mcwxn3uk6o-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],
       "filter": "displayName eq \"sp5mcwxn3uk6o-ops\" and meta.resourceType eq \"Group\""}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root-resource-type
    url: http://127.0.0.1:43367/scim/v2/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.search.root-resource-type
    url: http://127.0.0.1:43367/scim/v2/Groups/23eaaf6b-b228-47cd-a4c9-25f8758ac0a4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"23eaaf6b-b228-47cd-a4c9-25f8758ac0a4","meta":{"resourceType":"Group","created":"2026-12-24T22:35:10.498Z","lastModified":"2026-12-24T22:35:10.498Z","location":"http://127.0.0.1:43367/scim/v2/Groups/23eaaf6b-b228-47cd-a4c9-25f8758ac0a4"},"displayName":"sp5mcwxn3uk6o-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxhcpdds-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root-undefined-attribute
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5928afbe-9f2b-47bf-bfa8-e4c0ddc60c77","meta":{"resourceType":"Group","created":"2026-12-24T22:35:10.516Z","lastModified":"2026-12-24T22:35:10.516Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5928afbe-9f2b-47bf-bfa8-e4c0ddc60c77"},"displayName":"sp5mcwxhcpdds-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxhcpdds-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxhcpdds-ada.mail@example.com"}],"externalId":"sp5mcwxhcpdds-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhcpdds-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root-undefined-attribute
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a58d1f2d-0c5b-4d90-a1ee-016893e38c78","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.519Z","lastModified":"2026-12-24T22:35:10.519Z","location":"http://127.0.0.1:43367/scim/v2/Users/a58d1f2d-0c5b-4d90-a1ee-016893e38c78"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.search.root-undefined-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/a58d1f2d-0c5b-4d90-a1ee-016893e38c78
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a58d1f2d-0c5b-4d90-a1ee-016893e38c78","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.519Z","lastModified":"2026-12-24T22:35:10.519Z","location":"http://127.0.0.1:43367/scim/v2/Users/a58d1f2d-0c5b-4d90-a1ee-016893e38c78"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],
       "filter": "displayName eq \"sp5mcwxhcpdds-ops\" and userName eq \"sp5mcwxhcpdds-ada@example.com\""}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root-undefined-attribute
    url: http://127.0.0.1:43367/scim/v2/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a58d1f2d-0c5b-4d90-a1ee-016893e38c78","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.519Z","lastModified":"2026-12-24T22:35:10.519Z","location":"http://127.0.0.1:43367/scim/v2/Users/a58d1f2d-0c5b-4d90-a1ee-016893e38c78"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

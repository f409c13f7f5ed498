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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"eee8acb4-a148-4940-bb49-2b96818b0ae9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.183Z","lastModified":"2026-12-20T06:50:35.183Z","location":"http://127.0.0.1:37045/scim/v2/Groups/eee8acb4-a148-4940-bb49-2b96818b0ae9"},"displayName":"sp5mcwxn7rznj-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxn7rznj-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxn7rznj-ada@example.com"}],"externalId":"sp5mcwxn7rznj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn7rznj-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9005f7ce-416e-4a4d-8361-852b750b96ec","externalId":"sp5mcwxn7rznj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.192Z","lastModified":"2026-12-20T06:50:35.192Z","location":"http://127.0.0.1:37045/scim/v2/Users/9005f7ce-416e-4a4d-8361-852b750b96ec"},"userName":"sp5mcwxn7rznj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn7rznj-ops","active":true,"emails":[{"value":"sp5mcwxn7rznj-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/9005f7ce-416e-4a4d-8361-852b750b96ec
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9005f7ce-416e-4a4d-8361-852b750b96ec","externalId":"sp5mcwxn7rznj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.192Z","lastModified":"2026-12-20T06:50:35.192Z","location":"http://127.0.0.1:37045/scim/v2/Users/9005f7ce-416e-4a4d-8361-852b750b96ec"},"userName":"sp5mcwxn7rznj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn7rznj-ops","active":true,"emails":[{"value":"sp5mcwxn7rznj-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/?filter=displayName%20eq%20%22sp5mcwxn7rznj-ops%22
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0048be07-0d88-4166-9bdd-28020cf7a9dc","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.468Z","lastModified":"2026-12-20T06:50:35.468Z","location":"http://127.0.0.1:37045/scim/v2/Groups/0048be07-0d88-4166-9bdd-28020cf7a9dc"},"displayName":"sp5mcwxomaem5-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxomaem5-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxomaem5-ada@example.com"}],"externalId":"sp5mcwxomaem5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxomaem5-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d53a8bc8-7eac-4988-92fe-89a434d81e29","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.486Z","lastModified":"2026-12-20T06:50:35.486Z","location":"http://127.0.0.1:37045/scim/v2/Users/d53a8bc8-7eac-4988-92fe-89a434d81e29"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/d53a8bc8-7eac-4988-92fe-89a434d81e29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d53a8bc8-7eac-4988-92fe-89a434d81e29","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.486Z","lastModified":"2026-12-20T06:50:35.486Z","location":"http://127.0.0.1:37045/scim/v2/Users/d53a8bc8-7eac-4988-92fe-89a434d81e29"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d53a8bc8-7eac-4988-92fe-89a434d81e29","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.486Z","lastModified":"2026-12-20T06:50:35.486Z","location":"http://127.0.0.1:37045/scim/v2/Users/d53a8bc8-7eac-4988-92fe-89a434d81e29"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0048be07-0d88-4166-9bdd-28020cf7a9dc","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.468Z","lastModified":"2026-12-20T06:50:35.468Z","location":"http://127.0.0.1:37045/scim/v2/Groups/0048be07-0d88-4166-9bdd-28020cf7a9dc"},"displayName":"sp5mcwxomaem5-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"50edff41-2dc5-432f-a94e-849225687a0c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.472Z","lastModified":"2026-12-20T06:50:35.472Z","location":"http://127.0.0.1:37045/scim/v2/Groups/50edff41-2dc5-432f-a94e-849225687a0c"},"displayName":"sp5mcwxn3uk6o-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxn3uk6o-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxn3uk6o-ada@example.com"}],"externalId":"sp5mcwxn3uk6o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn3uk6o-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"472da78d-3572-4ff0-bafe-b60b9675e9ff","externalId":"sp5mcwxn3uk6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.489Z","lastModified":"2026-12-20T06:50:35.489Z","location":"http://127.0.0.1:37045/scim/v2/Users/472da78d-3572-4ff0-bafe-b60b9675e9ff"},"userName":"sp5mcwxn3uk6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn3uk6o-ops","active":true,"emails":[{"value":"sp5mcwxn3uk6o-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/472da78d-3572-4ff0-bafe-b60b9675e9ff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"472da78d-3572-4ff0-bafe-b60b9675e9ff","externalId":"sp5mcwxn3uk6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.489Z","lastModified":"2026-12-20T06:50:35.489Z","location":"http://127.0.0.1:37045/scim/v2/Users/472da78d-3572-4ff0-bafe-b60b9675e9ff"},"userName":"sp5mcwxn3uk6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn3uk6o-ops","active":true,"emails":[{"value":"sp5mcwxn3uk6o-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/.search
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"397037f6-fc7d-4b54-ae61-a2953a725320","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.480Z","lastModified":"2026-12-20T06:50:35.480Z","location":"http://127.0.0.1:37045/scim/v2/Groups/397037f6-fc7d-4b54-ae61-a2953a725320"},"displayName":"sp5mcwxhcpdds-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxhcpdds-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxhcpdds-ada@example.com"}],"externalId":"sp5mcwxhcpdds-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhcpdds-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f87cdda-f8ce-41da-93c1-1f6496a8665e","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.498Z","lastModified":"2026-12-20T06:50:35.498Z","location":"http://127.0.0.1:37045/scim/v2/Users/4f87cdda-f8ce-41da-93c1-1f6496a8665e"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/4f87cdda-f8ce-41da-93c1-1f6496a8665e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f87cdda-f8ce-41da-93c1-1f6496a8665e","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.498Z","lastModified":"2026-12-20T06:50:35.498Z","location":"http://127.0.0.1:37045/scim/v2/Users/4f87cdda-f8ce-41da-93c1-1f6496a8665e"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f87cdda-f8ce-41da-93c1-1f6496a8665e","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.498Z","lastModified":"2026-12-20T06:50:35.498Z","location":"http://127.0.0.1:37045/scim/v2/Users/4f87cdda-f8ce-41da-93c1-1f6496a8665e"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

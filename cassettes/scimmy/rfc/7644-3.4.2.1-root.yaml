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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0a50f67d-dbc7-4325-b573-122eb2e7d815","meta":{"resourceType":"Group","created":"2026-12-24T19:52:55.227Z","lastModified":"2026-12-24T19:52:55.227Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0a50f67d-dbc7-4325-b573-122eb2e7d815"},"displayName":"sp5mcwxn7rznj-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad547fed-1dce-499e-bf5a-549daed06b25","externalId":"sp5mcwxn7rznj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.234Z","lastModified":"2026-12-24T19:52:55.234Z","location":"http://127.0.0.1:38545/scim/v2/Users/ad547fed-1dce-499e-bf5a-549daed06b25"},"userName":"sp5mcwxn7rznj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn7rznj-ops","active":true,"emails":[{"value":"sp5mcwxn7rznj-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/ad547fed-1dce-499e-bf5a-549daed06b25
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad547fed-1dce-499e-bf5a-549daed06b25","externalId":"sp5mcwxn7rznj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.234Z","lastModified":"2026-12-24T19:52:55.234Z","location":"http://127.0.0.1:38545/scim/v2/Users/ad547fed-1dce-499e-bf5a-549daed06b25"},"userName":"sp5mcwxn7rznj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn7rznj-ops","active":true,"emails":[{"value":"sp5mcwxn7rznj-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/?filter=displayName%20eq%20%22sp5mcwxn7rznj-ops%22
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1ac5b79f-de74-4da7-a887-1f508343bd22","meta":{"resourceType":"Group","created":"2026-12-24T19:52:56.616Z","lastModified":"2026-12-24T19:52:56.616Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1ac5b79f-de74-4da7-a887-1f508343bd22"},"displayName":"sp5mcwxomaem5-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9f5b4b4-242d-4891-8835-79ca4418d8b8","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.619Z","lastModified":"2026-12-24T19:52:56.619Z","location":"http://127.0.0.1:38545/scim/v2/Users/c9f5b4b4-242d-4891-8835-79ca4418d8b8"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/c9f5b4b4-242d-4891-8835-79ca4418d8b8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9f5b4b4-242d-4891-8835-79ca4418d8b8","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.619Z","lastModified":"2026-12-24T19:52:56.619Z","location":"http://127.0.0.1:38545/scim/v2/Users/c9f5b4b4-242d-4891-8835-79ca4418d8b8"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9f5b4b4-242d-4891-8835-79ca4418d8b8","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.619Z","lastModified":"2026-12-24T19:52:56.619Z","location":"http://127.0.0.1:38545/scim/v2/Users/c9f5b4b4-242d-4891-8835-79ca4418d8b8"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1ac5b79f-de74-4da7-a887-1f508343bd22","meta":{"resourceType":"Group","created":"2026-12-24T19:52:56.616Z","lastModified":"2026-12-24T19:52:56.616Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1ac5b79f-de74-4da7-a887-1f508343bd22"},"displayName":"sp5mcwxomaem5-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2fb7c639-e523-4159-a18c-5e4da6c3095c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:56.659Z","lastModified":"2026-12-24T19:52:56.659Z","location":"http://127.0.0.1:38545/scim/v2/Groups/2fb7c639-e523-4159-a18c-5e4da6c3095c"},"displayName":"sp5mcwxn3uk6o-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7e1c0dc6-cbab-4959-ae7a-75f3022382bf","externalId":"sp5mcwxn3uk6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.679Z","lastModified":"2026-12-24T19:52:56.679Z","location":"http://127.0.0.1:38545/scim/v2/Users/7e1c0dc6-cbab-4959-ae7a-75f3022382bf"},"userName":"sp5mcwxn3uk6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn3uk6o-ops","active":true,"emails":[{"value":"sp5mcwxn3uk6o-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/7e1c0dc6-cbab-4959-ae7a-75f3022382bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7e1c0dc6-cbab-4959-ae7a-75f3022382bf","externalId":"sp5mcwxn3uk6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.679Z","lastModified":"2026-12-24T19:52:56.679Z","location":"http://127.0.0.1:38545/scim/v2/Users/7e1c0dc6-cbab-4959-ae7a-75f3022382bf"},"userName":"sp5mcwxn3uk6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn3uk6o-ops","active":true,"emails":[{"value":"sp5mcwxn3uk6o-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/.search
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
    url: http://127.0.0.1:38545/scim/v2/Groups/2fb7c639-e523-4159-a18c-5e4da6c3095c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2fb7c639-e523-4159-a18c-5e4da6c3095c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:56.659Z","lastModified":"2026-12-24T19:52:56.659Z","location":"http://127.0.0.1:38545/scim/v2/Groups/2fb7c639-e523-4159-a18c-5e4da6c3095c"},"displayName":"sp5mcwxn3uk6o-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"262844cd-326e-44ed-b743-7dd12a82507a","meta":{"resourceType":"Group","created":"2026-12-24T19:52:56.727Z","lastModified":"2026-12-24T19:52:56.727Z","location":"http://127.0.0.1:38545/scim/v2/Groups/262844cd-326e-44ed-b743-7dd12a82507a"},"displayName":"sp5mcwxhcpdds-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a0d37a9c-8066-46d9-9f14-5663b55d62f4","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.736Z","lastModified":"2026-12-24T19:52:56.736Z","location":"http://127.0.0.1:38545/scim/v2/Users/a0d37a9c-8066-46d9-9f14-5663b55d62f4"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/a0d37a9c-8066-46d9-9f14-5663b55d62f4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a0d37a9c-8066-46d9-9f14-5663b55d62f4","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.736Z","lastModified":"2026-12-24T19:52:56.736Z","location":"http://127.0.0.1:38545/scim/v2/Users/a0d37a9c-8066-46d9-9f14-5663b55d62f4"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a0d37a9c-8066-46d9-9f14-5663b55d62f4","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.736Z","lastModified":"2026-12-24T19:52:56.736Z","location":"http://127.0.0.1:38545/scim/v2/Users/a0d37a9c-8066-46d9-9f14-5663b55d62f4"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

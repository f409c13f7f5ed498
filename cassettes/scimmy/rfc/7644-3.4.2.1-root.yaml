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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2d48c6ec-c438-4897-bd7a-182076352848","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.505Z","lastModified":"2026-12-24T20:43:37.505Z","location":"http://127.0.0.1:37625/scim/v2/Groups/2d48c6ec-c438-4897-bd7a-182076352848"},"displayName":"sp5mcwxn7rznj-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67e6a1fe-28ee-47fc-b1e9-8d631ddb762c","externalId":"sp5mcwxn7rznj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.507Z","lastModified":"2026-12-24T20:43:37.507Z","location":"http://127.0.0.1:37625/scim/v2/Users/67e6a1fe-28ee-47fc-b1e9-8d631ddb762c"},"userName":"sp5mcwxn7rznj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn7rznj-ops","active":true,"emails":[{"value":"sp5mcwxn7rznj-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/67e6a1fe-28ee-47fc-b1e9-8d631ddb762c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67e6a1fe-28ee-47fc-b1e9-8d631ddb762c","externalId":"sp5mcwxn7rznj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.507Z","lastModified":"2026-12-24T20:43:37.507Z","location":"http://127.0.0.1:37625/scim/v2/Users/67e6a1fe-28ee-47fc-b1e9-8d631ddb762c"},"userName":"sp5mcwxn7rznj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn7rznj-ops","active":true,"emails":[{"value":"sp5mcwxn7rznj-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/?filter=displayName%20eq%20%22sp5mcwxn7rznj-ops%22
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"20061a05-0d7e-4f51-b49c-886a1ae31e0a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:38.261Z","lastModified":"2026-12-24T20:43:38.261Z","location":"http://127.0.0.1:37625/scim/v2/Groups/20061a05-0d7e-4f51-b49c-886a1ae31e0a"},"displayName":"sp5mcwxomaem5-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1975aa48-552c-40d6-8ab0-22f9997d9546","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.264Z","lastModified":"2026-12-24T20:43:38.264Z","location":"http://127.0.0.1:37625/scim/v2/Users/1975aa48-552c-40d6-8ab0-22f9997d9546"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/1975aa48-552c-40d6-8ab0-22f9997d9546
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1975aa48-552c-40d6-8ab0-22f9997d9546","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.264Z","lastModified":"2026-12-24T20:43:38.264Z","location":"http://127.0.0.1:37625/scim/v2/Users/1975aa48-552c-40d6-8ab0-22f9997d9546"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1975aa48-552c-40d6-8ab0-22f9997d9546","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.264Z","lastModified":"2026-12-24T20:43:38.264Z","location":"http://127.0.0.1:37625/scim/v2/Users/1975aa48-552c-40d6-8ab0-22f9997d9546"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"20061a05-0d7e-4f51-b49c-886a1ae31e0a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:38.261Z","lastModified":"2026-12-24T20:43:38.261Z","location":"http://127.0.0.1:37625/scim/v2/Groups/20061a05-0d7e-4f51-b49c-886a1ae31e0a"},"displayName":"sp5mcwxomaem5-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7635e3ba-979d-463e-9c6a-d117231c5b58","meta":{"resourceType":"Group","created":"2026-12-24T20:43:38.281Z","lastModified":"2026-12-24T20:43:38.281Z","location":"http://127.0.0.1:37625/scim/v2/Groups/7635e3ba-979d-463e-9c6a-d117231c5b58"},"displayName":"sp5mcwxn3uk6o-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ccc6655c-c882-47ca-968c-ad304e4a395a","externalId":"sp5mcwxn3uk6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.283Z","lastModified":"2026-12-24T20:43:38.283Z","location":"http://127.0.0.1:37625/scim/v2/Users/ccc6655c-c882-47ca-968c-ad304e4a395a"},"userName":"sp5mcwxn3uk6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn3uk6o-ops","active":true,"emails":[{"value":"sp5mcwxn3uk6o-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/ccc6655c-c882-47ca-968c-ad304e4a395a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ccc6655c-c882-47ca-968c-ad304e4a395a","externalId":"sp5mcwxn3uk6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.283Z","lastModified":"2026-12-24T20:43:38.283Z","location":"http://127.0.0.1:37625/scim/v2/Users/ccc6655c-c882-47ca-968c-ad304e4a395a"},"userName":"sp5mcwxn3uk6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn3uk6o-ops","active":true,"emails":[{"value":"sp5mcwxn3uk6o-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/.search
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
    url: http://127.0.0.1:37625/scim/v2/Groups/7635e3ba-979d-463e-9c6a-d117231c5b58
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7635e3ba-979d-463e-9c6a-d117231c5b58","meta":{"resourceType":"Group","created":"2026-12-24T20:43:38.281Z","lastModified":"2026-12-24T20:43:38.281Z","location":"http://127.0.0.1:37625/scim/v2/Groups/7635e3ba-979d-463e-9c6a-d117231c5b58"},"displayName":"sp5mcwxn3uk6o-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bc9eddf0-fa07-4ba5-b775-86569edae209","meta":{"resourceType":"Group","created":"2026-12-24T20:43:38.294Z","lastModified":"2026-12-24T20:43:38.294Z","location":"http://127.0.0.1:37625/scim/v2/Groups/bc9eddf0-fa07-4ba5-b775-86569edae209"},"displayName":"sp5mcwxhcpdds-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c0ab0cd-f87c-444d-8277-cfe8863add10","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.298Z","lastModified":"2026-12-24T20:43:38.298Z","location":"http://127.0.0.1:37625/scim/v2/Users/7c0ab0cd-f87c-444d-8277-cfe8863add10"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/7c0ab0cd-f87c-444d-8277-cfe8863add10
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c0ab0cd-f87c-444d-8277-cfe8863add10","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.298Z","lastModified":"2026-12-24T20:43:38.298Z","location":"http://127.0.0.1:37625/scim/v2/Users/7c0ab0cd-f87c-444d-8277-cfe8863add10"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c0ab0cd-f87c-444d-8277-cfe8863add10","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.298Z","lastModified":"2026-12-24T20:43:38.298Z","location":"http://127.0.0.1:37625/scim/v2/Users/7c0ab0cd-f87c-444d-8277-cfe8863add10"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

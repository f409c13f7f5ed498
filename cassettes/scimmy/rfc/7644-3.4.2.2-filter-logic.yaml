---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwb1we6","emails":[{"primary":true,"type":"work","value":"sp5mcwxwb1we6-ada@example.com"}],"externalId":"sp5mcwxwb1we6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwb1we6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.and
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f29608d4-c32d-498a-a24f-a7ab1c0c046d","externalId":"sp5mcwxwb1we6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.969Z","lastModified":"2026-12-20T06:34:39.969Z","location":"http://127.0.0.1:38319/scim/v2/Users/f29608d4-c32d-498a-a24f-a7ab1c0c046d"},"userName":"sp5mcwxwb1we6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwb1we6","active":true,"emails":[{"value":"sp5mcwxwb1we6-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxwb1we6","emails":[{"primary":true,"type":"work","value":"sp5mcwxwb1we6-ben@example.com"}],"externalId":"sp5mcwxwb1we6-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwb1we6-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.and
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6cfc9f44-48d8-4d42-ab99-4cacc1e3a6ca","externalId":"sp5mcwxwb1we6-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.989Z","lastModified":"2026-12-20T06:34:39.989Z","location":"http://127.0.0.1:38319/scim/v2/Users/6cfc9f44-48d8-4d42-ab99-4cacc1e3a6ca"},"userName":"sp5mcwxwb1we6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwb1we6","active":true,"emails":[{"value":"sp5mcwxwb1we6-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.and
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxwb1we6-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxwb1we6-ben%40example.com%22
    method: GET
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
      - rfc.filter.and
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxwb1we6-ada%40example.com%22%20and%20id%20eq%20%22f29608d4-c32d-498a-a24f-a7ab1c0c046d%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f29608d4-c32d-498a-a24f-a7ab1c0c046d","externalId":"sp5mcwxwb1we6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.969Z","lastModified":"2026-12-20T06:34:39.969Z","location":"http://127.0.0.1:38319/scim/v2/Users/f29608d4-c32d-498a-a24f-a7ab1c0c046d"},"userName":"sp5mcwxwb1we6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwb1we6","active":true,"emails":[{"value":"sp5mcwxwb1we6-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu952rv-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-logic
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a9f548d1-a7d4-4300-a972-2d9cdda2206b","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.987Z","lastModified":"2026-12-20T06:34:39.987Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a9f548d1-a7d4-4300-a972-2d9cdda2206b"},"displayName":"sp5mcwxu952rv-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu952rv-dev","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-logic
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2dee6243-9b4a-4aef-b144-1104fb84aef1","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.024Z","lastModified":"2026-12-20T06:34:40.024Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2dee6243-9b4a-4aef-b144-1104fb84aef1"},"displayName":"sp5mcwxu952rv-dev"}'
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
      - rfc.filter.group-logic
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxu952rv-ops%22%20and%20displayName%20eq%20%22sp5mcwxu952rv-dev%22
    method: GET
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
      - rfc.filter.group-logic
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxu952rv-ops%22%20or%20displayName%20eq%20%22sp5mcwxu952rv-dev%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a9f548d1-a7d4-4300-a972-2d9cdda2206b","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.987Z","lastModified":"2026-12-20T06:34:39.987Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a9f548d1-a7d4-4300-a972-2d9cdda2206b"},"displayName":"sp5mcwxu952rv-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2dee6243-9b4a-4aef-b144-1104fb84aef1","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.024Z","lastModified":"2026-12-20T06:34:40.024Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2dee6243-9b4a-4aef-b144-1104fb84aef1"},"displayName":"sp5mcwxu952rv-dev"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmbndmb","emails":[{"primary":true,"type":"work","value":"sp5mcwxmbndmb-ada@example.com"}],"externalId":"sp5mcwxmbndmb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmbndmb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.logic-ignores-case
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9610a421-098c-4911-a24c-0f92844dbc74","externalId":"sp5mcwxmbndmb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.026Z","lastModified":"2026-12-20T06:34:40.026Z","location":"http://127.0.0.1:38319/scim/v2/Users/9610a421-098c-4911-a24c-0f92844dbc74"},"userName":"sp5mcwxmbndmb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxmbndmb","emails":[{"primary":true,"type":"work","value":"sp5mcwxmbndmb-ben@example.com"}],"externalId":"sp5mcwxmbndmb-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmbndmb-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.logic-ignores-case
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c20cf5b-dafe-4ee4-81e0-5a006fe74f9d","externalId":"sp5mcwxmbndmb-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.041Z","lastModified":"2026-12-20T06:34:40.041Z","location":"http://127.0.0.1:38319/scim/v2/Users/7c20cf5b-dafe-4ee4-81e0-5a006fe74f9d"},"userName":"sp5mcwxmbndmb-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.logic-ignores-case
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxmbndmb-ada%40example.com%22%20AND%20userName%20eq%20%22sp5mcwxmbndmb-ben%40example.com%22
    method: GET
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
      - rfc.filter.logic-ignores-case
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxmbndmb-ada%40example.com%22%20OR%20userName%20eq%20%22sp5mcwxmbndmb-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9610a421-098c-4911-a24c-0f92844dbc74","externalId":"sp5mcwxmbndmb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.026Z","lastModified":"2026-12-20T06:34:40.026Z","location":"http://127.0.0.1:38319/scim/v2/Users/9610a421-098c-4911-a24c-0f92844dbc74"},"userName":"sp5mcwxmbndmb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c20cf5b-dafe-4ee4-81e0-5a006fe74f9d","externalId":"sp5mcwxmbndmb-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.041Z","lastModified":"2026-12-20T06:34:40.041Z","location":"http://127.0.0.1:38319/scim/v2/Users/7c20cf5b-dafe-4ee4-81e0-5a006fe74f9d"},"userName":"sp5mcwxmbndmb-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaeqcjo","emails":[{"primary":true,"type":"work","value":"sp5mcwxaeqcjo-ada@example.com"}],"externalId":"sp5mcwxaeqcjo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaeqcjo-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca34cab1-b2e6-4df9-9720-2407aa7c60c0","externalId":"sp5mcwxaeqcjo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.110Z","lastModified":"2026-12-20T06:34:44.110Z","location":"http://127.0.0.1:38319/scim/v2/Users/ca34cab1-b2e6-4df9-9720-2407aa7c60c0"},"userName":"sp5mcwxaeqcjo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaeqcjo","active":true,"emails":[{"value":"sp5mcwxaeqcjo-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxaeqcjo","emails":[{"primary":true,"type":"work","value":"sp5mcwxaeqcjo-ben@example.com"}],"externalId":"sp5mcwxaeqcjo-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaeqcjo-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97d92341-1424-4776-ac24-de6d30e0ecb3","externalId":"sp5mcwxaeqcjo-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.138Z","lastModified":"2026-12-20T06:34:44.138Z","location":"http://127.0.0.1:38319/scim/v2/Users/97d92341-1424-4776-ac24-de6d30e0ecb3"},"userName":"sp5mcwxaeqcjo-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaeqcjo","active":true,"emails":[{"value":"sp5mcwxaeqcjo-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.not
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxaeqcjo%22%20and%20not%20%28userName%20eq%20%22sp5mcwxaeqcjo-ada%40example.com%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97d92341-1424-4776-ac24-de6d30e0ecb3","externalId":"sp5mcwxaeqcjo-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.138Z","lastModified":"2026-12-20T06:34:44.138Z","location":"http://127.0.0.1:38319/scim/v2/Users/97d92341-1424-4776-ac24-de6d30e0ecb3"},"userName":"sp5mcwxaeqcjo-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaeqcjo","active":true,"emails":[{"value":"sp5mcwxaeqcjo-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx55yux3","emails":[{"primary":true,"type":"work","value":"sp5mcwx55yux3-ada@example.com"}],"externalId":"sp5mcwx55yux3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx55yux3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-compound
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebfea3fa-0f52-45cc-ae34-661d8b6f9735","externalId":"sp5mcwx55yux3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.012Z","lastModified":"2026-12-20T06:34:40.012Z","location":"http://127.0.0.1:38319/scim/v2/Users/ebfea3fa-0f52-45cc-ae34-661d8b6f9735"},"userName":"sp5mcwx55yux3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx55yux3","emails":[{"primary":true,"type":"work","value":"sp5mcwx55yux3-ben@example.com"}],"externalId":"sp5mcwx55yux3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx55yux3-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-compound
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5b351d51-ddda-4d84-a0bc-a84c4fe4ee6d","externalId":"sp5mcwx55yux3-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.029Z","lastModified":"2026-12-20T06:34:40.029Z","location":"http://127.0.0.1:38319/scim/v2/Users/5b351d51-ddda-4d84-a0bc-a84c4fe4ee6d"},"userName":"sp5mcwx55yux3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx55yux3","emails":[{"primary":true,"type":"work","value":"sp5mcwx55yux3-cy@example.com"}],"externalId":"sp5mcwx55yux3-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx55yux3-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-compound
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"deb881d0-1a6e-4f72-a1a4-f6c041255e32","externalId":"sp5mcwx55yux3-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.052Z","lastModified":"2026-12-20T06:34:40.052Z","location":"http://127.0.0.1:38319/scim/v2/Users/deb881d0-1a6e-4f72-a1a4-f6c041255e32"},"userName":"sp5mcwx55yux3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.not-compound
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx55yux3%22%20and%20not%20%28userName%20eq%20%22sp5mcwx55yux3-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwx55yux3-ben%40example.com%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebfea3fa-0f52-45cc-ae34-661d8b6f9735","externalId":"sp5mcwx55yux3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.012Z","lastModified":"2026-12-20T06:34:40.012Z","location":"http://127.0.0.1:38319/scim/v2/Users/ebfea3fa-0f52-45cc-ae34-661d8b6f9735"},"userName":"sp5mcwx55yux3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5b351d51-ddda-4d84-a0bc-a84c4fe4ee6d","externalId":"sp5mcwx55yux3-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.029Z","lastModified":"2026-12-20T06:34:40.029Z","location":"http://127.0.0.1:38319/scim/v2/Users/5b351d51-ddda-4d84-a0bc-a84c4fe4ee6d"},"userName":"sp5mcwx55yux3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"deb881d0-1a6e-4f72-a1a4-f6c041255e32","externalId":"sp5mcwx55yux3-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.052Z","lastModified":"2026-12-20T06:34:40.052Z","location":"http://127.0.0.1:38319/scim/v2/Users/deb881d0-1a6e-4f72-a1a4-f6c041255e32"},"userName":"sp5mcwx55yux3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-cy@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwm1845","emails":[{"primary":true,"type":"work","value":"sp5mcwxwm1845-ada@example.com"}],"externalId":"sp5mcwxwm1845-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxwm1845-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-missing-value
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"903938a0-7807-4feb-9561-6ffdcec84e3b","externalId":"sp5mcwxwm1845-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.621Z","lastModified":"2026-12-20T06:34:41.621Z","location":"http://127.0.0.1:38319/scim/v2/Users/903938a0-7807-4feb-9561-6ffdcec84e3b"},"userName":"sp5mcwxwm1845-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwm1845","title":"engineer","active":true,"emails":[{"value":"sp5mcwxwm1845-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.not-missing-value
    url: http://127.0.0.1:38319/scim/v2/Users/903938a0-7807-4feb-9561-6ffdcec84e3b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"903938a0-7807-4feb-9561-6ffdcec84e3b","externalId":"sp5mcwxwm1845-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.621Z","lastModified":"2026-12-20T06:34:41.621Z","location":"http://127.0.0.1:38319/scim/v2/Users/903938a0-7807-4feb-9561-6ffdcec84e3b"},"userName":"sp5mcwxwm1845-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwm1845","title":"engineer","active":true,"emails":[{"value":"sp5mcwxwm1845-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxwm1845","emails":[{"primary":true,"type":"work","value":"sp5mcwxwm1845-ben@example.com"}],"externalId":"sp5mcwxwm1845-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwm1845-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-missing-value
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e374f061-cefe-456a-bc14-2735f90f53f1","externalId":"sp5mcwxwm1845-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.669Z","lastModified":"2026-12-20T06:34:41.669Z","location":"http://127.0.0.1:38319/scim/v2/Users/e374f061-cefe-456a-bc14-2735f90f53f1"},"userName":"sp5mcwxwm1845-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwm1845","active":true,"emails":[{"value":"sp5mcwxwm1845-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.not-missing-value
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwm1845%22%20and%20not%20%28title%20eq%20%22engineer%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e374f061-cefe-456a-bc14-2735f90f53f1","externalId":"sp5mcwxwm1845-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.669Z","lastModified":"2026-12-20T06:34:41.669Z","location":"http://127.0.0.1:38319/scim/v2/Users/e374f061-cefe-456a-bc14-2735f90f53f1"},"userName":"sp5mcwxwm1845-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwm1845","active":true,"emails":[{"value":"sp5mcwxwm1845-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrdfez3","emails":[{"primary":true,"type":"work","value":"sp5mcwxrdfez3-ada@example.com"}],"externalId":"sp5mcwxrdfez3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrdfez3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.or
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b80ff1c4-d5e3-4e63-98fa-19156c11c7ef","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.979Z","lastModified":"2026-12-20T06:34:39.979Z","location":"http://127.0.0.1:38319/scim/v2/Users/b80ff1c4-d5e3-4e63-98fa-19156c11c7ef"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxrdfez3","emails":[{"primary":true,"type":"work","value":"sp5mcwxrdfez3-ben@example.com"}],"externalId":"sp5mcwxrdfez3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrdfez3-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.or
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ee6a074-7986-4176-b049-4f242a592711","externalId":"sp5mcwxrdfez3-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.018Z","lastModified":"2026-12-20T06:34:40.018Z","location":"http://127.0.0.1:38319/scim/v2/Users/5ee6a074-7986-4176-b049-4f242a592711"},"userName":"sp5mcwxrdfez3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxrdfez3","emails":[{"primary":true,"type":"work","value":"sp5mcwxrdfez3-cy@example.com"}],"externalId":"sp5mcwxrdfez3-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrdfez3-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.or
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0eb0f00-4c3b-4542-828b-4d173651b5ea","externalId":"sp5mcwxrdfez3-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.055Z","lastModified":"2026-12-20T06:34:40.055Z","location":"http://127.0.0.1:38319/scim/v2/Users/d0eb0f00-4c3b-4542-828b-4d173651b5ea"},"userName":"sp5mcwxrdfez3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.or
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrdfez3-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b80ff1c4-d5e3-4e63-98fa-19156c11c7ef","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.979Z","lastModified":"2026-12-20T06:34:39.979Z","location":"http://127.0.0.1:38319/scim/v2/Users/b80ff1c4-d5e3-4e63-98fa-19156c11c7ef"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ee6a074-7986-4176-b049-4f242a592711","externalId":"sp5mcwxrdfez3-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.018Z","lastModified":"2026-12-20T06:34:40.018Z","location":"http://127.0.0.1:38319/scim/v2/Users/5ee6a074-7986-4176-b049-4f242a592711"},"userName":"sp5mcwxrdfez3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.or
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrdfez3-nobody%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-cy%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b80ff1c4-d5e3-4e63-98fa-19156c11c7ef","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.979Z","lastModified":"2026-12-20T06:34:39.979Z","location":"http://127.0.0.1:38319/scim/v2/Users/b80ff1c4-d5e3-4e63-98fa-19156c11c7ef"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0eb0f00-4c3b-4542-828b-4d173651b5ea","externalId":"sp5mcwxrdfez3-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.055Z","lastModified":"2026-12-20T06:34:40.055Z","location":"http://127.0.0.1:38319/scim/v2/Users/d0eb0f00-4c3b-4542-828b-4d173651b5ea"},"userName":"sp5mcwxrdfez3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-cy@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4d2kue","emails":[{"primary":true,"type":"work","value":"sp5mcwx4d2kue-ada@example.com"}],"externalId":"sp5mcwx4d2kue-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4d2kue-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.or-lists-once
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8eeee4e6-db95-4e6d-81a6-936e3d66d337","externalId":"sp5mcwx4d2kue-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.101Z","lastModified":"2026-12-20T06:34:44.101Z","location":"http://127.0.0.1:38319/scim/v2/Users/8eeee4e6-db95-4e6d-81a6-936e3d66d337"},"userName":"sp5mcwx4d2kue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4d2kue","active":true,"emails":[{"value":"sp5mcwx4d2kue-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.or-lists-once
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx4d2kue-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwx4d2kue-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8eeee4e6-db95-4e6d-81a6-936e3d66d337","externalId":"sp5mcwx4d2kue-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.101Z","lastModified":"2026-12-20T06:34:44.101Z","location":"http://127.0.0.1:38319/scim/v2/Users/8eeee4e6-db95-4e6d-81a6-936e3d66d337"},"userName":"sp5mcwx4d2kue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4d2kue","active":true,"emails":[{"value":"sp5mcwx4d2kue-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxlxzw1t","emails":[{"primary":true,"type":"work","value":"sp5mcwxlxzw1t-ada@example.com"}],"externalId":"sp5mcwxlxzw1t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlxzw1t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.parentheses
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"83956e3f-2d3f-4d96-9a9c-617697de07b8","externalId":"sp5mcwxlxzw1t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.019Z","lastModified":"2026-12-20T06:34:40.019Z","location":"http://127.0.0.1:38319/scim/v2/Users/83956e3f-2d3f-4d96-9a9c-617697de07b8"},"userName":"sp5mcwxlxzw1t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxlxzw1t","active":true,"emails":[{"value":"sp5mcwxlxzw1t-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxlxzw1t","emails":[{"primary":true,"type":"work","value":"sp5mcwxlxzw1t-ben@example.com"}],"externalId":"sp5mcwxlxzw1t-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlxzw1t-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.parentheses
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8f89bff-e07b-4f22-9249-b80f90dab919","externalId":"sp5mcwxlxzw1t-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.040Z","lastModified":"2026-12-20T06:34:40.040Z","location":"http://127.0.0.1:38319/scim/v2/Users/a8f89bff-e07b-4f22-9249-b80f90dab919"},"userName":"sp5mcwxlxzw1t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxlxzw1t","active":true,"emails":[{"value":"sp5mcwxlxzw1t-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.parentheses
    url: http://127.0.0.1:38319/scim/v2/Users?filter=%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22%29%20and%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8f89bff-e07b-4f22-9249-b80f90dab919","externalId":"sp5mcwxlxzw1t-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.040Z","lastModified":"2026-12-20T06:34:40.040Z","location":"http://127.0.0.1:38319/scim/v2/Users/a8f89bff-e07b-4f22-9249-b80f90dab919"},"userName":"sp5mcwxlxzw1t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxlxzw1t","active":true,"emails":[{"value":"sp5mcwxlxzw1t-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.parentheses
    url: http://127.0.0.1:38319/scim/v2/Users?filter=%28%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%29%20and%20%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22%29%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Unexpected
      token '')'' in filter"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxl3a71m","emails":[{"primary":true,"type":"work","value":"sp5mcwxl3a71m-ada@example.com"}],"externalId":"sp5mcwxl3a71m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl3a71m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.precedence
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7085351-7dbd-4bd7-92a5-f4dd93ac1f60","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.031Z","lastModified":"2026-12-20T06:34:40.031Z","location":"http://127.0.0.1:38319/scim/v2/Users/a7085351-7dbd-4bd7-92a5-f4dd93ac1f60"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxl3a71m","emails":[{"primary":true,"type":"work","value":"sp5mcwxl3a71m-ben@example.com"}],"externalId":"sp5mcwxl3a71m-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl3a71m-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.precedence
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b1915d7-fc69-4386-81a0-2c4f9c777e50","externalId":"sp5mcwxl3a71m-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.056Z","lastModified":"2026-12-20T06:34:40.056Z","location":"http://127.0.0.1:38319/scim/v2/Users/9b1915d7-fc69-4386-81a0-2c4f9c777e50"},"userName":"sp5mcwxl3a71m-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.precedence
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl3a71m-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxl3a71m-ben%40example.com%22%20and%20userName%20eq%20%22sp5mcwxl3a71m%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7085351-7dbd-4bd7-92a5-f4dd93ac1f60","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.031Z","lastModified":"2026-12-20T06:34:40.031Z","location":"http://127.0.0.1:38319/scim/v2/Users/a7085351-7dbd-4bd7-92a5-f4dd93ac1f60"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.precedence
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl3a71m%40example.com%22%20and%20userName%20eq%20%22sp5mcwxl3a71m-ben%40example.com%22%20or%20userName%20eq%20%22sp5mcwxl3a71m-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7085351-7dbd-4bd7-92a5-f4dd93ac1f60","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.031Z","lastModified":"2026-12-20T06:34:40.031Z","location":"http://127.0.0.1:38319/scim/v2/Users/a7085351-7dbd-4bd7-92a5-f4dd93ac1f60"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

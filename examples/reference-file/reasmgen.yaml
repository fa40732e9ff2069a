version: 1
main: ORDERS
ref: reference.yaml
